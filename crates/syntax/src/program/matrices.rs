//! Matrices and determinants.

use std::collections::BTreeMap;
use std::rc::Rc;

use itertools::Itertools;

use super::calls::Call;
use super::function::Function;
use super::interpreter::Interpreter;
use super::store::{integer, integer_of};
use super::value::{Matrix, Value};
use crate::dialect::Dialect;
use crate::expression::{Expression, Shape};
use crate::feedback::{Error, Span};

/// The most rows that a minor may have. Its determinant has as many terms as they have orders.
const LARGEST_MINOR: usize = 16;

/// The determinants that have been written down, by their rows and their columns.
type Minors = BTreeMap<(Vec<usize>, Vec<usize>), Expression>;

impl Interpreter<'_> {
    pub fn matrix_function(
        &mut self,
        function: Function,
        values: &[Value],
        call: &Call,
    ) -> Result<Value, Error> {
        let span = call.span;
        let (rings, values): (Vec<&Value>, Vec<&Value>) = values
            .iter()
            .partition(|value| matches!(value, Value::Ring(_)));
        let (sizes, values): (Vec<&Value>, Vec<&Value>) = values
            .into_iter()
            .partition(|value| size_of(value).is_some());
        let sizes: Vec<usize> = sizes.into_iter().filter_map(size_of).collect();
        match (function, &sizes[..], &values[..]) {
            (Function::Matrix, &[rows, columns], [entries]) => {
                self.shaped(entries, rows, columns, span)
            }
            (Function::Matrix, &[rows], [entries]) => {
                let count = self.polynomials(entries, span)?.len();
                self.shaped(entries, rows, count / rows, span)
            }
            (Function::Matrix, [], [only]) => Ok(Value::Matrix(self.matrix_of(only, span)?)),
            (Function::Matrix, [], rows) => Ok(Value::Matrix(
                self.matrix_of(&Value::list(rows.iter().copied().cloned()), span)?,
            )),
            (Function::GenericMatrix, &[rows, columns], first) if let [ring] = rings[..] => {
                self.generic_matrix(ring, first, [rows, columns], call)
            }
            (Function::Identity, &[size], []) => {
                self.store.count(size.saturating_mul(size), span)?;
                let row = |i| {
                    (0..size)
                        .map(|j| integer(i64::from(i == j), span))
                        .collect()
                };
                Ok(Value::Matrix(Rc::new((0..size).map(row).collect())))
            }
            (Function::Transpose, [], [matrix]) => self.transpose(matrix, span),
            (Function::Determinant | Function::Trace, [], [matrix]) => {
                self.of_square(function, matrix, span)
            }
            (Function::Minors, &[size], [matrix]) => self.minors(matrix, size, span),
            (Function::Minors, ..) => Err(call.misuse("minors(2, M)")),
            (Function::Matrix, ..) => Err(call.misuse("matrix([[x, y], [z, w]])")),
            (Function::GenericMatrix, ..) => Err(call.misuse("genericMatrix(R, x, 2, 3)")),
            _ => Err(call.misuse(&format!("{}(M)", call.name))),
        }
    }

    /// A list of rows. One of polynomials alone is a row, but in SymPy a column.
    pub fn matrix_of(&mut self, value: &Value, span: &Span) -> Result<Rc<Matrix>, Error> {
        let rows = match value {
            Value::Matrix(matrix) => return Ok(matrix.clone()),
            Value::List(rows)
                if self.system.is(Dialect::Sympy)
                    || rows.iter().all(|row| matches!(row, Value::List(_))) =>
            {
                &rows[..]
            }
            Value::List(_) | Value::Ideal(_) => std::slice::from_ref(value),
            _ => return Err(self.mismatch(value, "a matrix", span)),
        };
        let matrix: Matrix = rows
            .iter()
            .map(|row| self.polynomials(row, span))
            .try_collect()?;
        if !matrix.iter().map(Vec::len).all_equal() || matrix.first().is_none_or(Vec::is_empty) {
            return Err(Error::at(
                span,
                "The rows of a matrix must have one length, and not be empty.",
            ));
        }
        Ok(Rc::new(matrix))
    }

    pub fn shaped(
        &mut self,
        entries: &Value,
        rows: usize,
        columns: usize,
        span: &Span,
    ) -> Result<Value, Error> {
        let entries = self.polynomials(entries, span)?;
        if entries.is_empty() || Some(entries.len()) != rows.checked_mul(columns) {
            let message = format!(
                "A matrix of {rows} by {columns} is not filled by {} entries.",
                entries.len()
            );
            return Err(Error::at(span, message));
        }
        Ok(Value::Matrix(Rc::new(
            entries
                .chunks(columns)
                .map(<[Expression]>::to_vec)
                .collect(),
        )))
    }

    /// Macaulay2 fills it column by column, with the variables from `first` on.
    fn generic_matrix(
        &mut self,
        ring: &Value,
        first: &[&Value],
        [rows, columns]: [usize; 2],
        call: &Call,
    ) -> Result<Value, Error> {
        let variables = self.generators_of(ring.clone(), call.span)?;
        let variables = self.polynomials(&variables, call.span)?;
        let start = match first {
            [] => Some(0),
            [Value::Polynomial(first)] => variables
                .iter()
                .position(|variable| self.store.name_of(variable) == self.store.name_of(first)),
            _ => None,
        };
        let entries = start.and_then(|start| variables[start..].get(..rows.checked_mul(columns)?));
        let Some(entries) = entries else {
            return Err(Error::at(
                call.span,
                "The ring has too few variables from there on to fill this matrix.",
            ));
        };
        let by_columns = self.shaped(
            &Value::list(entries.iter().cloned().map(Value::Polynomial)),
            columns,
            rows,
            call.span,
        )?;
        self.transpose(&by_columns, call.span)
    }

    pub fn transpose(&mut self, value: &Value, span: &Span) -> Result<Value, Error> {
        let matrix = self.matrix_of(value, span)?;
        self.store.count(matrix.len() * matrix[0].len(), span)?;
        let column = |j: usize| matrix.iter().map(|row| row[j].clone()).collect();
        Ok(self.matrix_value((0..matrix[0].len()).map(column).collect()))
    }

    /// In Mathematica a matrix is a list of lists, and is multiplied as one.
    fn matrix_value(&self, matrix: Matrix) -> Value {
        if self.system.is(Dialect::Mathematica) {
            return Value::list(
                matrix
                    .into_iter()
                    .map(|row| Value::list(row.into_iter().map(Value::Polynomial))),
            );
        }
        Value::Matrix(Rc::new(matrix))
    }

    /// A plain list is a row on the left, and a column on the right.
    pub fn matrix_product(
        &mut self,
        left: &Value,
        right: &Value,
        span: &Span,
    ) -> Result<Value, Error> {
        let is_vector = |value: &Value| matches!(value, Value::List(entries) if matches!(entries.first(), Some(Value::Polynomial(_))));
        let first = match is_vector(left) {
            true => Rc::new(vec![self.polynomials(left, span)?]),
            false => self.matrix_of(left, span)?,
        };
        let second = match is_vector(right) {
            true => Rc::new(
                self.polynomials(right, span)?
                    .into_iter()
                    .map(|entry| vec![entry])
                    .collect(),
            ),
            false => self.matrix_of(right, span)?,
        };
        if first[0].len() != second.len() {
            let message = format!(
                "A matrix with {} columns cannot multiply one with {} rows.",
                first[0].len(),
                second.len()
            );
            return Err(Error::at(span, message));
        }
        let mut product = Matrix::new();
        for row in first.iter() {
            let mut entries = Vec::new();
            for j in 0..second[0].len() {
                self.store.count(row.len(), span)?;
                let terms = row
                    .iter()
                    .zip(second.iter())
                    .map(|(entry, below)| times(entry, &below[j], span));
                entries.push(
                    self.store
                        .keep(Expression::new(Shape::Sum(terms.collect()), span))?,
                );
            }
            product.push(entries);
        }
        Ok(match (is_vector(left), is_vector(right)) {
            (true, true) => Value::Polynomial(product[0][0].clone()),
            (false, false) => self.matrix_value(product),
            _ => Value::list(product.into_iter().flatten().map(Value::Polynomial)),
        })
    }

    fn of_square(
        &mut self,
        function: Function,
        value: &Value,
        span: &Span,
    ) -> Result<Value, Error> {
        let matrix = self.matrix_of(value, span)?;
        let size = matrix.len();
        if matrix[0].len() != size {
            return Err(Error::at(
                span,
                format!(
                    "This needs a square matrix, and it is {size} by {}.",
                    matrix[0].len()
                ),
            ));
        }
        if function == Function::Trace {
            self.store.count(size, span)?;
            let diagonal = (0..size).map(|i| matrix[i][i].clone());
            return Ok(Value::Polynomial(Expression::new(
                Shape::Sum(diagonal.collect()),
                span,
            )));
        }
        let all: Vec<usize> = (0..size).collect();
        Ok(Value::Polynomial(self.minor(
            &matrix,
            &all,
            &all,
            &mut Minors::new(),
            span,
        )?))
    }

    fn minors(&mut self, value: &Value, size: usize, span: &Span) -> Result<Value, Error> {
        let matrix = self.matrix_of(value, span)?;
        if size > matrix.len().min(matrix[0].len()) {
            let message = format!(
                "A matrix of {} by {} has no minors of size {size}.",
                matrix.len(),
                matrix[0].len()
            );
            return Err(Error::at(span, message));
        }
        let mut known = Minors::new();
        let mut minors = Vec::new();
        for rows in (0..matrix.len()).combinations(size) {
            for columns in (0..matrix[0].len()).combinations(size) {
                self.store.count(1, span)?;
                minors.push(Value::Polynomial(
                    self.minor(&matrix, &rows, &columns, &mut known, span)?,
                ));
            }
        }
        let minors = Value::list(minors);
        if matches!(self.system.dialect, Dialect::Macaulay2 | Dialect::Singular) {
            return self.ideal(&[minors], span);
        }
        Ok(minors)
    }

    /// By Laplace's expansion along the first row.
    fn minor(
        &mut self,
        matrix: &Matrix,
        rows: &[usize],
        columns: &[usize],
        known: &mut Minors,
        span: &Span,
    ) -> Result<Expression, Error> {
        if let ([row], [column]) = (rows, columns) {
            return Ok(matrix[*row][*column].clone());
        }
        if rows.len() > LARGEST_MINOR {
            return Err(Error::at(
                span,
                format!("This determinant has more rows than the limit of {LARGEST_MINOR}."),
            ));
        }
        let key = (rows.to_vec(), columns.to_vec());
        if let Some(minor) = known.get(&key) {
            return Ok(minor.clone());
        }
        self.store.count(columns.len(), span)?;
        let mut terms = Vec::new();
        for (place, &column) in columns.iter().enumerate() {
            let entry = &matrix[rows[0]][column];
            if integer_of(entry) != Some(0) {
                let others = [&columns[..place], &columns[place + 1..]].concat();
                let term = times(
                    entry,
                    &self.minor(matrix, &rows[1..], &others, known, span)?,
                    span,
                );
                terms.push(if place % 2 == 0 {
                    term
                } else {
                    term.negative()
                });
            }
        }
        let minor = self.store.keep(Expression::new(Shape::Sum(terms), span))?;
        known.insert(key, minor.clone());
        Ok(minor)
    }
}

fn times(f: &Expression, g: &Expression, span: &Span) -> Expression {
    Expression::new(Shape::Product(vec![f.clone(), g.clone()]), span)
}

fn size_of(value: &Value) -> Option<usize> {
    match value {
        Value::Polynomial(f) => integer_of(f)?.try_into().ok().filter(|&size| size > 0),
        _ => None,
    }
}
