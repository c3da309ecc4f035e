#[derive(Debug, Clone, PartialEq)]
pub enum Expr {
    Number(i64),
    Add(Box<Expr>, Box<Expr>),
    Divide(Box<Expr>, Box<Expr>),
}

#[derive(Debug, Clone, PartialEq)]
pub enum EvalError {
    DivisionByZero,
    Overflow,
}

/// Returns the value of `expression`. Leave the two types above as they are.
///
/// - Division rounds towards zero. The left operand's error comes first.
/// - Complexity: O(n), for n nodes.
pub fn evaluate(expression: &Expr) -> Result<i64, EvalError> {
    // Replace these two lines with your solution.
    let _ = expression;
    todo!()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn division_rounds_towards_zero() {
        let sum = Expr::Add(Box::new(Expr::Number(-9)), Box::new(Expr::Number(2)));
        assert_eq!(evaluate(&Expr::Divide(Box::new(sum), Box::new(Expr::Number(2)))), Ok(-3));
    }

    #[test]
    fn dividing_by_zero() {
        let quotient = Expr::Divide(Box::new(Expr::Number(1)), Box::new(Expr::Number(0)));
        assert_eq!(evaluate(&quotient), Err(EvalError::DivisionByZero));
    }

    #[test]
    fn the_left_error_comes_first() {
        let sum = Expr::Add(Box::new(Expr::Number(i64::MAX)), Box::new(Expr::Number(1)));
        assert_eq!(evaluate(&Expr::Divide(Box::new(sum), Box::new(Expr::Number(0)))), Err(EvalError::Overflow));
    }
}
