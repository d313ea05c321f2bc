# The GAP half of group-names.ts. A claim has an order, and a test for groups of that order.
# Where a claim determines a permutation group, `degree` is the degree of that group.
SetPrintFormattingStatus("*stdout*", false);

Semidihedral := function(order)
  local m;
  m := order / 2;
  return Group(PermList(Concatenation([2..m], [1])),
    PermList(List([0..m-1], i -> (i * (m / 2 - 1)) mod m + 1)));
end;

Affine := L -> SemidirectProduct(L, DefaultFieldOfMatrixGroup(L)^DimensionOfMatrixGroup(L));

OfOrder := order -> rec(order := order, holds := ReturnTrue);

Exactly := function(H)
  if not IsPermGroup(H) then H := Image(SmallerDegreePermutationRepresentation(
    Image(IsomorphismPermGroup(H), H))); fi;
  return rec(order := Size(H), degree := NrMovedPoints(H), holds := function(G)
    if IsCyclic(H) then return IsCyclic(G); fi;
    if IdGroupsAvailable(Size(H)) then return IdGroup(G) = IdGroup(H); fi;
    return IsomorphismGroups(G, H) <> fail;
  end);
end;

DeclareGlobalName("Repeated");

Joined := function(operator, A, B)
  local claim, normals;
  if operator = "wr" then return Joined(":", Repeated(A, B.degree), B); fi;
  normals := function(G, order)
    return Filtered(NormalSubgroups(G), N -> Size(N) = order);
  end;
  claim := rec(order := A.order * B.order);
  # On top of a wreath product, abelian groups are regular and Cp : Cq has degree p.
  if IsPrime(A.order) then claim.degree := A.order; fi;
  if operator = "x" then claim.degree := claim.order; fi;
  claim.holds := G -> ForAny(normals(G, A.order), function(N)
    if operator = "x" then
      return ForAny(normals(G, B.order), M -> IsTrivial(Intersection(M, N)) and B.holds(M))
        and A.holds(N);
    fi;
    # GAP finds complements only where N or the quotient is solvable.
    return A.holds(N) and B.holds(G / N) and (operator = "."
      or (not IsSolvable(N) and not IsSolvable(G / N))
      or ComplementClassesRepresentatives(G, N) <> []);
  end);
  return claim;
end;

BindGlobal("Repeated", function(A, k)
  if k = 1 then return A; fi;
  if IsPrime(A.order) then
    return rec(order := A.order^k, degree := A.order^k, holds := IsElementaryAbelian);
  fi;
  return Joined("x", A, Repeated(A, k - 1));
end);

CheckGroup := function(n, k, G, name, claim, limit)
  if G <> TransitiveGroup(n, k) then
    Print(n, "T", k, " is not the library's group\n");
  elif Size(G) <> claim.order or (Size(G) <= limit and not claim.holds(G)) then
    Print(n, "T", k, " is not ", name, "\n");
  else
    Print("ok\n");
  fi;
end;
