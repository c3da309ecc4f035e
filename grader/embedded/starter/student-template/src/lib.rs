pub mod prefix_sums;
pub mod random;
pub mod ring;
