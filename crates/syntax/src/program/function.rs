//! The functions that are read, under their names in every system.

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Function {
    /// It leaves the value of its argument as it is.
    Same,
    Fraction,
    Equation,
    Subscript,
    Derivative,
    Gradient,
    Jacobian,
    Hessian,
    List,
    Sum,
    Product,
    Range,
    Append,
    Matrix,
    GenericMatrix,
    Identity,
    Transpose,
    Determinant,
    Trace,
    Minors,
    Ideal,
    Generators,
    Generator,
    Intersection,
    /// It takes an ideal to another ring.
    ChangeRing,
    Basis,
    Solve,
    Eliminate,
    /// It names the variables that stay.
    EliminateOthers,
    PrimeField,
    FiniteField,
    NumberField,
    QuadraticField,
    SquareRoot,
    Rationals,
    FractionField,
    RationalFunctions,
    Ring,
    Symbols,
    Order,
}

impl Function {
    /// Whether a statement that calls it is meant to give the problem or its ring.
    pub fn states_problem(self) -> bool {
        use Function::*;
        matches!(
            self,
            Ideal | Minors | Intersection | Basis | Solve | Eliminate | EliminateOthers | Ring
        )
    }
}

pub(super) fn shared(name: &str) -> Option<Function> {
    use Function::*;
    Some(match name {
        "expand" | "Expand" | "factor" | "Factor" | "simplify" | "Simplify" | "ratsimp"
        | "print" | "pprint" | "Print" | "println" | "PrintLn" | "show" | "disp" | "display"
        | "toString" | "Integer" | "Poly" | "as_expr" | "toField" => Same,
        "Rational" | "Fraction" => Fraction,
        "Eq" => Equation,
        "diff" | "derivative" | "Derivative" | "deriv" => Derivative,
        "gradient" | "grad" | "Gradient" | "Grad" => Gradient,
        "jacobian" | "Jacobian" | "jacob" | "jacobian_matrix" | "JacobianMatrix"
        | "JacobianMat" => Jacobian,
        "hessian" | "Hessian" => Hessian,
        "list" | "List" | "tuple" | "vector" | "Vector" | "flatten" | "Flatten" | "entries"
        | "op" | "Join" | "concat" | "toList" | "Eltseq" => List,
        "sum" | "Total" => Sum,
        "prod" | "product" => Product,
        "range" => Range,
        "append" | "extend" | "push!" | "append!" | "AppendTo" => Append,
        "matrix" | "Matrix" | "mat" => Matrix,
        "genericMatrix" => GenericMatrix,
        "eye" | "identity_matrix" | "IdentityMatrix" | "IdentityMat" | "ident" | "unitmat" => {
            Identity
        }
        "transpose" | "Transpose" | "transposed" => Transpose,
        "det" | "Det" | "determinant" | "Determinant" => Determinant,
        "trace" | "Trace" | "tr" | "Tr" | "mat_trace" => Trace,
        "minors" | "Minors" => Minors,
        "ideal" | "Ideal" | "PolynomialIdeal" | "monomialIdeal" => Ideal,
        "gens" | "generators" | "Generators" | "indets" => Generators,
        "gen" => Generator,
        "intersect" | "intersection" | "Intersect" => Intersection,
        "change_ring" => ChangeRing,
        "gb" | "groebner" | "Groebner" | "groebner_basis" | "groebnerBasis" | "GroebnerBasis"
        | "gbasis" | "Basis" | "std" | "slimgb" | "standard_basis" => Basis,
        "solve" | "Solve" | "nonlinsolve" | "solve_poly_system" | "fsolve" | "variety"
        | "Variety" => Solve,
        "eliminate" | "Eliminate" | "elimination_ideal" | "elim" | "Elim" => Eliminate,
        "EliminationIdeal" => EliminateOthers,
        "Zmod" | "Integers" | "NewZZmod" => PrimeField,
        "GF" | "FF" | "FiniteField" | "GaloisField" | "finite_field" => FiniteField,
        "NumberField" | "number_field" => NumberField,
        "QuadraticField" | "quadratic_field" => QuadraticField,
        "sqrt" | "Sqrt" => SquareRoot,
        "RationalField" | "Rationals" | "RingQQ" => Rationals,
        "frac" | "Frac" | "FractionField" | "fraction_field" | "NewFractionField"
        | "FieldOfFractions" => FractionField,
        "FunctionField" | "RationalFunctionField" | "rational_function_field" | "frac_field" => {
            RationalFunctions
        }
        "PolynomialRing" | "polynomial_ring" | "NewPolyRing" => Ring,
        _ => return None,
    })
}

/// Words that only say where a function comes from.
pub(super) const PACKAGES: &[&str] = &[
    "sympy",
    "sp",
    "sym",
    "Groebner",
    "PolynomialIdeals",
    "LinearAlgebra",
    "VectorCalculus",
    "Oscar",
    "AbstractAlgebra",
];
