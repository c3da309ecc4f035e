pub mod prefix_sums;
pub mod ring;
