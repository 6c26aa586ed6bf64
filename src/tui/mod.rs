//! x
pub fn explore(_: crate::cli::Launch) -> crate::cli::Status {
    crate::cli::Status::Error
}
