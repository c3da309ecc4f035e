// score: 4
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

pub fn evaluate(expression: &Expr) -> Result<i64, EvalError> {
    match expression {
        Expr::Number(number) => Ok(*number),
        Expr::Add(left, right) => evaluate(left)?.checked_add(evaluate(right)?).ok_or(EvalError::Overflow),
        Expr::Divide(left, right) => match (evaluate(right)?, evaluate(left)?) {
            (0, _) => Err(EvalError::DivisionByZero),
            (divisor, dividend) => dividend.checked_div(divisor).ok_or(EvalError::Overflow),
        },
    }
}
