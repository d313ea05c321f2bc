# Prints the facts behind the table of almost simple groups, one JSON object a line, for
# almost-simple.ts: for each simple group T, a permutation representation of Aut(T), and the maximal
# subgroups that do not contain T of every group between the two, sorted by their meet with T.
SetPrintFormattingStatus("*stdout*", false);

Images0 := {group, n} -> List(GeneratorsOfGroup(group), g -> ListPerm(g, n) - 1);;
Json := list -> ReplacedString(String(List(list, x -> List(x, y -> y))), " ", "");;

PrintGroup := function(name, n, aut, simple, classes)
  Print("{\"name\":\"", name, "\",\"degree\":", n, ",\"automorphisms\":", Json(Images0(aut, n)),
    ",\"simple\":", Json(Images0(simple, n)), ",\"classes\":[",
    JoinStringsWithSeparator(List(classes, c -> Concatenation(
      "{\"meet\":", Json(Images0(c.meet, n)), ",\"normaliser\":", Json(Images0(c.normaliser, n)),
      ",\"maximal\":[", JoinStringsWithSeparator(List(c.maximal, m -> Json(Images0(m, n)))), "]}"))),
    "]}\n");
end;;

# GAP has the tables of marks of these groups, but not of their extensions. A maximal subgroup of an
# extension is the normaliser of a self-normalising subgroup of T, so those are tried, largest first.
LoadPackage("tomlib");;
Marks := rec(("PSL(5,2)") := "L5(2)", ("PSL(4,3)") := "L4(3)");;
SelfNormalising := function(name, simple)
  local tom, iso, classes;
  tom := TableOfMarks(Marks.(name));
  iso := IsomorphismGroups(UnderlyingGroup(tom), simple);
  classes := Filtered([1 .. Length(OrdersTom(tom)) - 1], i -> Last(MarksTom(tom)[i]) = 1);
  return List(Reversed(classes), i -> Image(iso, RepresentativeTom(tom, i)));
end;;
MaximalAmong := function(group, simple, meets)
  local found, meet, candidate;
  found := [];
  for meet in meets do
    candidate := Normalizer(group, meet);
    if Index(candidate, meet) = Index(group, simple) and ForAll(found, m ->
      Size(m) mod Size(candidate) <> 0 or ContainedConjugates(group, m, candidate, true) in [fail, []])
    then Add(found, candidate); fi;
  od;
  return found;
end;;

Tabulate := function(name, aut, outerOrder)
  local simple, outer, maximalIn, meets, classes, sub, maximal, meet, known, c, x;
  simple := PerfectResiduum(aut);
  if Index(aut, simple) <> outerOrder then Error(name, ": not the whole automorphism group"); fi;
  outer := NaturalHomomorphismByNormalSubgroup(aut, simple);
  maximalIn := MaximalSubgroupClassReps;
  if IsBound(Marks.(name)) then
    meets := SelfNormalising(name, simple);
    maximalIn := group -> MaximalAmong(group, simple, meets);
  fi;
  classes := [];
  for sub in List(ConjugacyClassesSubgroups(Image(outer)), Representative) do
    for maximal in maximalIn(PreImage(outer, sub)) do
      if IsSubgroup(maximal, simple) then continue; fi;
      meet := Intersection(maximal, simple);
      known := false;
      for c in Filtered(classes, c -> Size(c.meet) = Size(meet)) do
        x := RepresentativeAction(aut, meet, c.meet);
        if x <> fail then Add(c.maximal, maximal ^ x); known := true; break; fi;
      od;
      if not known then
        Add(classes, rec(meet := meet, normaliser := Normalizer(aut, meet), maximal := [maximal]));
      fi;
    od;
  od;
  PrintGroup(name, LargestMovedPoint(aut), aut, simple, classes);
end;;

# Whether a conjugate of the almost simple primitive group P lies in Q: a search through the pairs in Q
# that have the cycle types of two generators of P, at random first, and then in full.
Embeds := function(P, Q, n)
  local type, small, a, b, fits, like, pairs, pair, draw;
  if IsSubgroup(Q, P) then return true; fi;
  type := CycleStructurePerm;
  if not IsSubset(Set(ConjugacyClasses(Q), c -> type(Representative(c))),
    Set(ConjugacyClasses(P), c -> type(Representative(c)))) then return false; fi;
  small := g -> g ^ (Order(g) / Random(DivisorsInt(Order(g))));
  pairs := [];
  while Length(pairs) < 20 do
    pair := [small(Random(P)), small(Random(P))];
    if Size(Group(pair)) = Size(P) then Add(pairs, pair); fi;
  od;
  SortBy(pairs, pair -> Product(pair, Order));
  a := pairs[1][1];
  b := pairs[1][2];
  fits := {x, y} -> type(x * y) = type(a * b) and type(x * y * y) = type(a * b * b)
    and type(Comm(x, y)) = type(Comm(a, b))
    and RepresentativeAction(SymmetricGroup(n), [a, b], [x, y], OnTuples) <> fail;
  like := g -> Filtered(List(ConjugacyClasses(Q), Representative), x -> type(x) = type(g));
  pairs := Cartesian(like(a), like(b));
  for draw in [1 .. 20000] do
    pair := Random(pairs);
    if fits(pair[1], pair[2] ^ PseudoRandom(Q)) then return true; fi;
  od;
  return ForAny(pairs, pair -> ForAny(
    DoubleCosetRepsAndSizes(Q, Centralizer(Q, pair[2]), Centralizer(Q, pair[1])),
    coset -> fits(pair[1], pair[2] ^ coset[1])));
end;;

# The primitive maximal subgroups of S_n (sign -1) or A_n (sign 1). GAP's own lists lack some almost
# simple ones, such as PGL(2,11) in S55, so each almost simple group that they omit must be shown to
# lie in a larger primitive group, or it is added.
PrimitiveMaximal := function(group, n, sign)
  local found, all, P;
  found := Filtered(MaximalSubgroupsSymmAlt(group, true), m -> Size(m) < Factorial(n) / 2);
  all := Filtered(AllPrimitiveGroups(NrMovedPoints, n), P ->
    Size(P) < Factorial(n) / 2 and ONanScottType(P) = "2" and SignPermGroup(P) = sign);
  SortBy(all, Size);
  for P in all do
    if ForAny(found, m -> Size(m) = Size(P) and PrimitiveIdentification(m) = PrimitiveIdentification(P))
    then continue; fi;
    if not ForAny(Filtered(Concatenation(all, found), Q -> Size(Q) > Size(P) and Size(Q) mod Size(P) = 0),
      Q -> Embeds(P, Q, n))
    then Print("# added to GAP's list in degree ", n, ": ", P, "\n"); Add(found, P); fi;
  od;
  return found;
end;;

# Only the primitive subgroups: the others have formulas.
TabulateAlternating := function(n)
  local sym, alt, classes, maximal, known;
  sym := SymmetricGroup(n);
  alt := AlternatingGroup(n);
  classes := List(PrimitiveMaximal(sym, n, -1), m -> rec(normaliser := m, maximal := [m],
    meet := Kernel(GroupHomomorphismByFunction(m, Group((1,2)), g -> (1,2) ^ ((1 - SignPerm(g)) / 2)))));
  for maximal in PrimitiveMaximal(alt, n, 1) do
    known := First(classes, c -> Size(c.meet) = Size(maximal) and IsPrimitive(c.meet, [1 .. n])
      and PrimitiveIdentification(c.meet) = PrimitiveIdentification(maximal));
    if known = fail then
      Add(classes, rec(meet := maximal, normaliser := maximal, maximal := [maximal]));
    else
      Add(known.maximal, known.meet);
    fi;
  od;
  PrintGroup(Concatenation("A", String(n)), n, sym, alt, classes);
end;;

Primitive := {n, order} -> Group(GeneratorsOfGroup(OnePrimitiveGroup(NrMovedPoints, n, Size, order)));;

# Aut(PSL(d, q)) for d > 2, on the points and the hyperplanes of projective space.
PointsAndHyperplanes := function(d, q)
  local points, n, both, generators;
  points := Set(NormedRowVectors(GF(q) ^ d));
  n := Length(points);
  both := {f, g} -> PermList(Concatenation(
    List(points, v -> Position(points, NormedRowVector(f(v)))),
    List(points, v -> n + Position(points, NormedRowVector(g(v))))));
  generators := List(GeneratorsOfGroup(GL(d, q)), m -> both(v -> v * m, v -> v * TransposedMat(m ^ -1)));
  Add(generators, both(v -> List(v, x -> x ^ SmallestRootInt(q)), v -> List(v, x -> x ^ SmallestRootInt(q))));
  Add(generators, PermList(Concatenation([n + 1 .. 2 * n], [1 .. n])));
  return Group(generators);
end;;

TabulateLinear := function(d, q)
  local name, outer;
  name := Concatenation("PSL(", String(d), ",", String(q), ")");
  outer := Gcd(d, q - 1) * Length(Factors(q));
  if d = 2 then
    Tabulate(name, Primitive(q + 1, Size(PSL(2, q)) * outer), outer);
  else
    Tabulate(name, PointsAndHyperplanes(d, q), 2 * outer);
  fi;
end;;

for n in Difference([5 .. 31], [6]) do TabulateAlternating(n); od;
Tabulate("A6", Primitive(10, 1440), 4);
for q in Filtered([7 .. 29], q -> IsPrimePowerInt(q) and q <> 9) do TabulateLinear(2, q); od;
Tabulate("M11", MathieuGroup(11), 1);
Tabulate("M12", First(MaximalSubgroupClassReps(MathieuGroup(24)), m -> Size(m) = 190080), 2);
TabulateLinear(3, 3);
Tabulate("M22", Primitive(22, 887040), 2);
Tabulate("M23", MathieuGroup(23), 1);
Tabulate("M24", MathieuGroup(24), 1);
Tabulate("PSU(3,3)", Primitive(28, 12096), 2);
Tabulate("PSU(4,2)", Primitive(27, 51840), 2);
Tabulate("PSp(6,2)", Primitive(28, 1451520), 1);
TabulateLinear(3, 4);
TabulateLinear(3, 5);
TabulateLinear(5, 2);
for n in [32 .. 128] do TabulateAlternating(n); od;
for q in Filtered([31 .. 61], IsPrimePowerInt) do TabulateLinear(2, q); od;
Tabulate("PSU(3,5)", Primitive(126, 756000), 6);
TabulateLinear(4, 3);
QUIT;
