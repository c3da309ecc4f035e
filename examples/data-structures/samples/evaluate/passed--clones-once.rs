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
    value(&expression.clone())
}

fn value(expression: &Expr) -> Result<i64, EvalError> {
    match expression {
        Expr::Number(number) => Ok(*number),
        Expr::Add(left, right) => value(left)?.checked_add(value(right)?).ok_or(EvalError::Overflow),
        Expr::Divide(left, right) => match (value(left)?, value(right)?) {
            (_, 0) => Err(EvalError::DivisionByZero),
            (dividend, divisor) => dividend.checked_div(divisor).ok_or(EvalError::Overflow),
        },
    }
}
