//! x
#![allow(dead_code, unused_imports)]
mod engine;
mod text;
mod worksheet;
