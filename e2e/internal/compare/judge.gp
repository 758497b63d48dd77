\\ The judges. Each takes the request q and the result r as Maps, and says whether r is right.
\\
\\ Those named judge_ compute exactly: over the rationals, modulo n, or in the 24th cyclotomic field, which holds i, √2
\\ and √3. Those named near_ check roots and factors over the real or complex numbers, to 100 digits.

[x, y, z]; \\ This orders the variables.
default(realprecision, 200);

\\ The time limit is in seconds.
report(number, judge) = {
  my(verdict = iferr(alarm(60, judge()), failure, failure));
  print("#", number, " ", if(type(verdict) == "t_ERROR", errname(verdict), verdict, "right", "wrong"));
}

at(m, name, otherwise = 0) = my(value); if(mapisdefined(m, name, &value), value, otherwise);
has(m, name) = mapisdefined(m, name);
all(list, test) = for(i = 1, #list, if(!test(list[i]), return(0))); 1;
all_differ(list, same = (a, b) -> a == b) = all([1 .. #list], i -> all([1 .. i - 1], j -> !same(list[i], list[j])));
as_matrix(rows) = matrix(#rows, #rows, i, j, rows[i][j]);

\\ ---- Numbers

w = varlower("w");
zeta24 = Mod(w, polcyclo(24, w));
[exact_i, exact_2, exact_3] = [zeta24^6, zeta24^3 + zeta24^-3, zeta24^2 + zeta24^-2];
exact_6 = exact_2 * exact_3;
in_digits(v) = subst(liftpol(v), w, exp(Pi * I / 12));

is_rational(q) = at(q, "numbers") == "rational";
in_numbers(q, v) = if(has(q, "modulus"), Mod(1, at(q, "modulus")) * v, v);
given(q, name) = in_numbers(q, at(q, name));

\\ A result modulo n must be written with the least residues.
found(q, r, name, otherwise = 0) = {
  my(v = at(r, name, otherwise));
  if(has(q, "modulus") && lift(in_numbers(q, v)) != v, error(name, " is not reduced"));
  in_numbers(q, v);
}

\\ ---- Polynomials

deg(p) = if(p == 0, -1, poldegree(p, x));
is_number(p) = p == 0 || all([x, y, z], v -> poldegree(p, v) == 0);
first_coefficient(p) = simplify(pollead(pollead(pollead(p, x), y), z));
monic(p) = if(p == 0, p, p / first_coefficient(p));
proportional(a, b) = monic(a) == monic(b);
numeric_content(p) = abs(simplify(content(p, 1)));
is_integral(p) = denominator(numeric_content(p)) == 1;
square_free(p) = if(is_number(p), 1, p / gcd([p, deriv(p, x), deriv(p, y), deriv(p, z)]));

\\ A rational result has a given content and a positive first term. Any other is monic.
is_normal(q, p, wanted = 1) = if(is_rational(q), numeric_content(p) == wanted && first_coefficient(p) > 0, first_coefficient(p) == 1);

\\ factor() leaves out the part that is free of the main variable, so that is taken separately.
count_factors(p) = {
  if(is_number(p), return(0));
  p = simplify(p);
  my(c = content(p), f = factor(p / c));
  count_factors(c) + sum(i = 1, #f~, f[i, 2] * (poldegree(f[i, 1], variable(p)) > 0));
}

is_irreducible(q, p) = {
  if(is_rational(q), count_factors(p) == 1,
    poldegree(p, y) == 0, polisirreducible(simplify(p)),
    poldegree(p, y) == 1 && is_number(pollead(p, y)));
}

\\ ---- Digits

tiny = 1e-100;
near(a, b) = normlp(a - b + 0.) <= tiny * (1 + normlp(b + 0.));
is_real(p) = near(real(p), p);
approximates(parts, value) = abs(parts * [1, I]~ - value) <= 1e-13 * abs(value) + tiny;

\\ The roots are in the order of root(p, k). A result names those of one polynomial many times, so they are kept.
known_roots = Map();
roots_of(p) = {
  if(!has(known_roots, p), mapput(known_roots, p, vecsort(polroots(p), z -> [!is_real(z), round(real(z) / tiny), imag(z)])));
  at(known_roots, p);
}
root(p, k) = roots_of(p)[k];

\\ ---- Common factors

\\ The content is that of the two contents combined, unless there are fractions. An answer is right if it is a multiple.
is_gcd_or_lcm(q, r, wanted, combine) = {
  my(f = given(q, "f"), g = given(q, "g"), p = found(q, r, at(q, "op")));
  my(c = if(is_rational(q) && is_integral(f) && is_integral(g), combine(numeric_content(f), numeric_content(g)), 1));
  proportional(p, wanted) && is_normal(q, p, c)
    && (!has(q, "answer") || at(at(r, "verdict"), "right") == proportional(given(q, "answer"), wanted));
}

judge_gcd(q, r) = is_gcd_or_lcm(q, r, gcd(given(q, "f"), given(q, "g")), gcd);
judge_lcm(q, r) = my(f = given(q, "f"), g = given(q, "g")); is_gcd_or_lcm(q, r, f * (g / gcd(f, g)), lcm);

judge_bezout(q, r) = {
  my(f = given(q, "f"), g = given(q, "g"), d = monic(gcd(f, g)), u = found(q, r, "u"), v = found(q, r, "v"));
  found(q, r, "monic") == d && u * f + v * g == d && deg(u) < max(1, deg(g) - deg(d)) && deg(v) < max(1, deg(f) - deg(d));
}

\\ The tableau is built from its definition, and each minor is a determinant of it.
judge_minors(q, r) = {
  my(f = given(q, "f"), g = given(q, "g"), by_sylvester = at(q, "method") != "bezout", minors = found(q, r, "minors"));
  if(at(r, "swapped") != (deg(f) < deg(g)), return(0));
  if(at(r, "swapped"), [f, g] = [g, f]);
  my(m = deg(f), n = deg(g));
  my(columns = if(by_sylvester,
    concat(vector(m, k, x^(m - k) * g), vector(n, k, x^(k - 1) * f)),
    concat(vector(n, k, divrem(g, x^k, x)[1] * f - divrem(f, x^k, x)[1] * g), vector(m - n, k, x^(k - 1) * g))));
  my(t = matrix(#columns, #columns, i, j, polcoef(columns[j], i - 1, x)));
  t == as_matrix(found(q, r, "matrix")) && #minors == min(n, m - 1) + 1 && all([0 .. #minors - 1], i ->
    my(size = #t - i - by_sylvester * i);
    minors[i + 1] == sum(j = 1, i + 1, x^(j - 1) * matdet(matrix(size, size, a, b, t[if(a == 1, j, i + a), i + b]))));
}

\\ At each point of a grid of the parameters, exactly one case holds, and it gives the gcd.
judge_conditions(q, r) = {
  all(concat(vector(7, i, vector(5, j, [i - 4, j - 3]))), point ->
    my(put = p -> simplify(substvec(p, [y, z], point)), d = gcd(put(at(q, "f")), put(at(q, "g"))));
    my(holding = select(c -> all(at(c, "zero"), p -> put(p) == 0) && all(at(c, "nonzero"), p -> put(p) != 0), at(r, "cases")));
    #holding == 1 && at(holding[1], "degree") == deg(d) && proportional(put(at(holding[1], "gcd")), d));
}

\\ ---- Elimination

\\ A determinant with letters in it takes gp too long past order 12.
judge_resultant(q, r) = {
  my(is_slow = #at(r, "matrix", []) > 12 && #variables(at(r, "matrix")) > 0);
  found(q, r, "resultant") == polresultant(given(q, "f"), given(q, "g"), x)
    && (!has(q, "method") || is_slow || matdet(as_matrix(found(q, r, "matrix"))) == found(q, r, "determinant"));
}

judge_discriminant(q, r) = found(q, r, "discriminant") == in_numbers(q, poldisc(at(q, "f"), x));

\\ After this shear, no two solutions have the same x.
shear = 1009 / 977;
sheared_resultant(f, g) = polresultant(subst(f, x, x - shear * y), subst(g, x, x - shear * y), y);

\\ Returns [x + shear * y, multiplicity] for each point where f and g meet, off their common part d.
meetings(f, g, d) = {
  my(rest = sheared_resultant(f / d, g / d), on_common = sheared_resultant(f / d + shear * g / d, d), list = List(), times = 0);
  while(deg(rest) > 0,
    my(distinct = square_free(rest));
    rest /= distinct;
    times++;
    my(last = distinct / gcd(distinct, rest * on_common));
    if(deg(last) > 0, foreach(polroots(in_digits(simplify(last))), place, listput(list, [place, times]))));
  Vec(list);
}

coordinate(point, name) = at(at(point, "approx"), name) * [1, I]~;

has_minimal_polynomial(point, name) = {
  my(p = at(at(point, "minpoly"), name));
  polisirreducible(p) && #select(value -> approximates(at(at(point, "approx"), name), value), Vec(roots_of(p))) > 0;
}

is_meeting(point, meeting) = {
  my(a = coordinate(point, "x"), b = coordinate(point, "y"));
  abs(a + shear * b - meeting[1]) <= 1e-12 * (abs(a) + abs(b)) + tiny
    && at(point, "multiplicity") == meeting[2] && at(point, "real") == is_real(meeting[1]);
}

\\ A third equation gives z as a function of x and y, the height.
has_its_height(q, point) = {
  my(a = coordinate(point, "x"), b = coordinate(point, "y"));
  abs(substvec(at(q, "height"), [x, y], [a, b]) - coordinate(point, "z")) <= 1e-11 * (1 + abs(a * b))
    && has_minimal_polynomial(point, "z");
}

\\ Of a curve of solutions given as equations, only the dimension is judged here. The command systems judges its basis.
judge_solve(q, r) = {
  my(f = at(q, "f"), g = at(q, "g"), d = gcd(f, g), points = at(r, "solutions", []));
  if(has(q, "equations") && !is_number(d), return(at(r, "dimension") == 1));
  my(wanted = meetings(f, g, d));
  if(has(q, "equations"), at(r, "dimension") == if(#wanted, 0, -1), proportional(at(r, "common"), d) && is_normal(q, at(r, "common")))
    && #points == #wanted
    && all(wanted, meeting -> #select(point -> is_meeting(point, meeting), points) == 1)
    && all(points, point -> has_minimal_polynomial(point, "x") && has_minimal_polynomial(point, "y")
      && (!has(q, "height") || has_its_height(q, point)));
}

\\ Since f is monic in x, the relations are the multiples of the denominator of 1/g modulo f.
judge_eliminate(q, r) = {
  my(f = at(q, "f"), g = at(q, "g"), relations = at(r, "relations"));
  if(deg(gcd(f, g)) > 0, return(#relations == 0));
  my([u, v, whole] = polresultantext(f, g, x), least = whole / gcd(concat([whole], Vec(v + 0 * x))));
  #relations == 1 && proportional(relations[1], least) && (!is_rational(q) || numeric_content(relations[1]) == 1);
}

\\ ---- Roots and factors

changes_of_sign(p) = {
  my(signs = [sign(real(c)) | c <- Vec(p), !near(c, 0)]);
  sum(i = 2, #signs, signs[i] != signs[i - 1]);
}

\\ Outside the residues, each root has its digits, and real coefficients have Descartes' counts.
are_described(q, r) = {
  my(f = at(q, "f"), counts = at(r, "descartes"));
  all(at(r, "roots"), a -> at(a, "real") == is_real(at(a, "value")) && approximates(at(a, "approx"), at(a, "value")))
    && (!is_real(f) || [at(counts, "positive"), at(counts, "negative")] == [changes_of_sign(f), changes_of_sign(subst(f, x, -x))]);
}

judge_roots(q, r) = {
  my(f = given(q, "f"), n = at(q, "modulus"), roots = at(r, "roots"), in_field = !n || isprime(n));
  my(wanted = if(!n, nfroots(, f), in_field, lift(polrootsmod(f)), select(a -> subst(f, x, a) == 0, [0 .. n - 1])));
  vecsort(apply(a -> at(a, "value"), roots)) == vecsort(Vec(wanted))
    && (!in_field || all(roots, a -> at(a, "multiplicity") == valuation(f, x - found(q, a, "value"))))
    && (n || are_described(q, r));
}

\\ What is left of f without the listed roots has no root at all, or none that is real.
near_roots(q, r) = {
  my(f = at(q, "f"), roots = at(r, "roots"), values = apply(a -> at(a, "value"), roots));
  my(product = prod(k = 1, #roots, (x - values[k])^at(roots[k], "multiplicity")), rest = divrem(f, product, x)[1]);
  near(rest * product, f) && all_differ(values, near) && are_described(q, r)
    && if(at(q, "numbers") == "real",
      all(values, is_real) && all(polroots(rest), z -> abs(imag(z)) > 1e-12),
      deg(rest) == 0);
}

multiplied_out(q, r) = found(q, r, "unit") * vecprod(apply(f -> found(q, f, "factor")^at(f, "power"), at(r, "factors")));
bases_of(q, r) = apply(f -> found(q, f, "factor"), at(r, "factors"));

\\ Hancock's shift turns the product of the distinct factors that hold x into a polynomial with no negative coefficient.
is_positive(p) = if(is_number(p), simplify(p) >= 0, all(Vec(simplify(p)), is_positive));
is_shifted(q, r) = {
  my(f = at(q, "f"), shift = at(r, "shift"));
  my(shifted = substvec(square_free(f / gcd(Vec(f))), [x, y], [at(shift, "x", x), at(shift, "y", y)]));
  proportional(at(r, "positive"), shifted) && is_positive(at(r, "positive"));
}

judge_factor(q, r) = {
  my(bases = bases_of(q, r));
  multiplied_out(q, r) == given(q, "f") && is_number(at(r, "unit")) && all_differ(bases)
    && all(bases, p -> is_normal(q, p) && is_irreducible(q, p)) && (!has(r, "shift") || is_shifted(q, r));
}

\\ Over the reals, an irreducible factor is linear, or quadratic with no real root.
is_split(q, p) = {
  pollead(p, x) == 1 && if(at(q, "numbers") == "real",
    is_real(p) && (deg(p) == 1 || (deg(p) == 2 && poldisc(real(p)) < -tiny)),
    deg(p) == 1);
}

near_factor(q, r) = {
  my(bases = bases_of(q, r));
  near(multiplied_out(q, r), at(q, "f")) && is_number(at(r, "unit")) && all_differ(bases, near) && all(bases, p -> is_split(q, p));
}

judge_expand(q, r) = found(q, r, "value") == given(q, "f");

\\ ---- Division

is_division(dividend, divisor, quotient, remainder) = dividend == divisor * quotient + remainder && deg(remainder) < deg(divisor);

judge_divide(q, r) = {
  my(over = found(q, r, "over", 1));
  deg(over) == 0 && is_division(over * given(q, "f"), given(q, "g"), found(q, r, "quotient"), found(q, r, "remainder"));
}

\\ Modulo a composite number there is no transposed division.
judge_ascending(q, r) = {
  my(k = at(q, "order"), over = found(q, r, "over", 1), quotient = found(q, r, "quotient"), t = at(r, "transposed"));
  deg(over) == 0 && deg(quotient) <= k && over * given(q, "f") == given(q, "g") * quotient + x^(k + 1) * found(q, r, "remainder")
    && if(quotient == 0 || !isprime(at(q, "modulus", 2)), !has(r, "transposed"),
      is_division(found(q, t, "over", 1) * found(q, t, "dividend"), found(q, t, "divisor"), found(q, t, "quotient"), found(q, t, "remainder")));
}

\\ Each term is proper, is not 0, and has a power of a denominator that no other term has.
are_partial_fractions(terms) = {
  all(terms, t -> at(t, "numerator") != 0 && deg(at(t, "numerator")) < deg(at(t, "denominator")))
    && all_differ(apply(t -> [at(t, "denominator"), at(t, "power")], terms));
}

sum_of_fractions(q, r, value = p -> p) = {
  my(part = (t, name) -> value(found(q, t, name)) / found(q, t, "over", 1));
  part(r, "polynomial") + vecsum(apply(t -> part(t, "numerator") / value(found(q, t, "denominator"))^at(t, "power"), at(r, "terms")));
}

judge_partial_fractions(q, r) = {
  given(q, "f") / given(q, "g") == sum_of_fractions(q, r) && are_partial_fractions(at(r, "terms"))
    && all(at(r, "terms"), t -> is_irreducible(q, found(q, t, "denominator")));
}

\\ The two sides are compared at a point that is no root of anything drawn.
near_partial_fractions(q, r) = {
  my(value = p -> subst(p, x, Pi + I * Euler));
  near(sum_of_fractions(q, r, value), value(at(q, "f")) / value(at(q, "g"))) && are_partial_fractions(at(r, "terms"))
    && all(at(r, "terms"), t -> is_split(q, at(t, "denominator")) && !near(at(t, "numerator"), 0));
}

\\ The judge's f and g are a numerator and a denominator of the request's f.
judge_simplify(q, r) = {
  my(top = found(q, r, "numerator"), bottom = found(q, r, "denominator"));
  top * given(q, "g") == bottom * given(q, "f") && is_number(gcd(top, bottom)) && if(is_rational(q),
    gcd(numeric_content(top), numeric_content(bottom)) == 1 && first_coefficient(bottom) > 0,
    first_coefficient(bottom) == 1);
}

judge_interpolate(q, r) = {
  my(value = found(q, r, "value"), remainders = given(q, "remainders"));
  deg(value) < vecsum(apply(c -> deg(c[2]), remainders)) && all(remainders, c -> (value - c[1]) % c[2] == 0);
}
