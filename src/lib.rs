//! x
#![allow(dead_code, unused_imports)]
mod diagram;
mod engine;
mod format;
mod text;
mod worksheet;
