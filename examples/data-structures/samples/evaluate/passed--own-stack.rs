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
    let (mut waiting, mut values) = (vec![(expression, false)], Vec::<i64>::new());
    while let Some((node, has_operands)) = waiting.pop() {
        match node {
            Expr::Number(number) => values.push(*number),
            Expr::Add(left, right) | Expr::Divide(left, right) if !has_operands => {
                waiting.extend([(node, true), (&**right, false), (&**left, false)])
            }
            _ => {
                let (right, left) = (i128::from(values.pop().unwrap()), i128::from(values.pop().unwrap()));
                let value = match node {
                    Expr::Add(..) => left + right,
                    _ => left.checked_div(right).ok_or(EvalError::DivisionByZero)?,
                };
                values.push(value.try_into().map_err(|_| EvalError::Overflow)?);
            }
        }
    }
    Ok(values[0])
}
