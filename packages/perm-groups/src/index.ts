export { actionOnBlocks, actionOnCosets, actionOnPoints, actionOnSets } from "./actions/actions.js";
export { type Homomorphism, homomorphism } from "./actions/homomorphism.js";
export {
  centraliser,
  conjugatingElement,
  conjugatingSubgroups,
  core,
  normaliser,
} from "./backtrack/conjugacy.js";
export { intersection, setStabiliser } from "./backtrack/stabilisers.js";
export { alternatingLabel, symmetricLabel, transitiveGroupCount } from "./catalogue/counts.js";
export { describeGroup } from "./catalogue/describe.js";
export { transitiveGroup } from "./catalogue/groups.js";
export { type Identification, identify } from "./catalogue/identify.js";
export { CatalogueError, loadCatalogue } from "./catalogue/load.js";
export { loadSmallGroups } from "./catalogue/small/load.js";
export { smallGroup, smallGroupCount, smallGroupId } from "./catalogue/small/small-groups.js";
export { formatGroup, type GroupFormat } from "./catalogue/text/format.js";
export { parseGroup } from "./catalogue/text/parse.js";
export { subgroupsNamed } from "./catalogue/text/subgroups.js";
export {
  colouringStabiliser,
  conjugatorToCatalogue,
  fewGenerators,
  generatorsOf,
  indexTwoCharacters,
  isYoung,
  labelStabiliser,
  minimalBlockSystem,
  orbitalsOf,
  orbitLeaders,
  orbitOf,
  orbitsOf,
  permKey,
  type StabiliserChain,
  setImage,
  setOrbit,
  setSystemStabiliser,
  stabiliserChain,
  youngSubgroup,
} from "./checked.js";
export { rightCosets } from "./cosets/right-cosets.js";
export { shortCosets } from "./cosets/short-cosets.js";
export { type BlockSystem, blockSystems } from "./groups/blocks.js";
export { checkGroup, PermGroup } from "./groups/group.js";
export { derivedSeries, derivedSubgroup, normalClosure } from "./groups/normal.js";
export {
  alternatingGroup,
  cyclicGroup,
  dihedralGroup,
  directProduct,
  symmetricGroup,
  wreathProduct,
} from "./groups/standard.js";
export { isIsomorphic } from "./isomorphism/is-isomorphic.js";
export { isomorphicSubgroups } from "./isomorphism/subgroups.js";
export {
  type SubgroupLatticeOptions,
  type SubgroupNode,
  subgroupLattice,
} from "./lattice/subgroups.js";
export { type MaximalSubgroupOptions, maximalSubgroups } from "./maximal/maximal-subgroups.js";
export {
  conjugate,
  cycles,
  cycleType,
  formatPerm,
  identity,
  inverse,
  isIdentity,
  multiply,
  permOrder,
  power,
  sign,
} from "./permutations/checked.js";
export type { Perm } from "./permutations/perm.js";
export { parsePerms } from "./permutations/text.js";
export { chiefSeries } from "./series/chief-series.js";
export { abelianInvariants, centre } from "./structure/abelian.js";
export { type ConjugacyClass, conjugacyClasses } from "./structure/classes/conjugacy-classes.js";
export type { ListOptions } from "./structure/limit.js";
export { normalSubgroups } from "./structure/normal-subgroups.js";
export { quotientMap } from "./structure/quotient.js";
export { subgroupClasses } from "./structure/subgroup-classes.js";
export { sylowSubgroup } from "./structure/sylow.js";
