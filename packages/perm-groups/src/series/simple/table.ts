// Made by tooling/tables/almost-simple.ts: do not edit. The format is described in format.ts.
import type { TableRow } from "./format.js";

// biome-ignore format: a table
export const SIMPLE_GROUPS: readonly TableRow[] = [
  { name: "A6", order: 360n, degree: 10, generators: "02157384691346805297", outer: "971862043532540768911829653047", classes: "60 1,5 629107 - 360 -;36 1,3,5,9,15 842430 512 419 413;24 1,5 783682 - 498 -;10 3,9,15 875894 019 019 820;8 3,9,15 645679 607 498 418" },
  { name: "PSL(2,7)", order: 168n, degree: 8, generators: "1032674521450763", outer: "64715230", classes: "24 1 432563 -;21 1,3 237075 236;8 3 726270 324;6 3 765754 253" },
  { name: "PSL(2,8)", order: 504n, degree: 9, generators: "104627358235780416", outer: "068431257027346815", classes: "56 1,7 305415 507 537;18 1,7 653487 471 246;14 1,7 821270 350 201" },
  { name: "PSL(2,11)", order: 660n, degree: 12, generators: "1046273598ba235780416ab9", outer: "9586413b20a7", classes: "60 1 37a564 -;55 1,3 41021a 258;12 1,3 a37859 092;12 3 9a6b58 820;10 3 94bb79 6a7" },
  { name: "PSL(2,13)", order: 1092n, degree: 14, generators: "021436587a9cbd1320578496bdca", outer: "d208ac59b13746", classes: "78 1,3 852c4b 359;14 1,3 9da970 319;12 1,3 3bcb39 0d3;12 1,3 3a78da 5c0" },
  { name: "PSL(2,16)", order: 4080n, degree: 17, generators: "10257394b6d8fagce2346081ac9ef5d7gb", outer: "egf18634c705dba29a92gc318d4e6b50f707f9d1gcb8a356e24", classes: "240 1,5,15 9ef321 3af 086 820;60 1,5,15 gb1cdb ae9 186 79b;34 1,5,15 fbe6gc 5a7 c73 f4g;30 1,5,15 0219ef d7c 0g7 91a" },
  { name: "PSL(2,17)", order: 2448n, degree: 18, generators: "1046293ba587fdgceh235780a1cde94b6hfg", outer: "d43f72bca86g0h19e5", classes: "136 1,3 2d014g 201;24 1 875c10 -;18 1,3 73d2a0 g3a;16 1,3 g53103 92c" },
  { name: "PSL(2,19)", order: 3420n, degree: 20, generators: "1046283a5c7e9gbidjfh23578091bda4f6hiegcj", outer: "6dbehcij0a17352fg894", classes: "171 1,3 ja79gf 95h;60 1 g9da39 -;20 1,3 dfi9e7 76c;18 1,3 36j83g 8bd;12 3 53a3e2 5j1" },
  { name: "PSL(2,23)", order: 6072n, degree: 24, generators: "1046293bc5e78iajkmdfgnhl235780a1dcfgh4i6l9knebjm", outer: "2k84da6l7g31ice9bfhnmj05", classes: "253 1,3 m1b6ef 8h7;24 1 f9bda5 -;24 1,3 b8hjdg l41;22 1,3 0f6m3g m2i" },
  { name: "PSL(2,25)", order: 7800n, degree: 26, generators: "1046293ba587fghcdeijmnklpo235780a1c9de46ijgkblmfhopn", outer: "ko5d8g0n24jcli7pb3ma96f1he1ml65eko0jdi723f4bcgphn8a9pae20418l5g7hco9i6ndjkfmb3", classes: "300 1,3,5,9,15 b3pgm0 3ic f50 m03;120 1,5 mg28ef - hid -;26 1,3,5,9,15 79g4e5 8d3 2h9 258;24 1,3,5,9,15 7c5ile i8a 8ib oik" },
  { name: "PSL(2,27)", order: 9828n, degree: 28, generators: "1046283b5dc7a9igflemohjqkrnp235479ac1efgh6jik8lnpmd0rqob", outer: "fe8o79jpmg26nrh3a0bq4cldik153hmipgqkla8jd50o2f617ncrb4e9o0lbka14c2mqr9fi83jepdn567hgifc642e7n8l15g3bmoqhkrd9jp0ab3nj78hpdmce9ao6li1045rgqkf2", classes: "351 1,9,21,63 fn68c6 r40 hl1 2e4 15d oq0;28 1,9,21,63 cj3k3r cqb hrn kpn 60j 7rk;26 1,9,21,63 6rigc8 0p1 a0g 16k 0gm mfb;12 1,9,21,63 an83f9 hj4 eb4 3bo rgp 0mh" },
  { name: "PSL(2,29)", order: 12180n, degree: 30, generators: "1043289a567efhbcldmnogijkpstqr2356701bcde4gijk8f9ahpnqrsmtlo", outer: "76dem2lqrki4301b8tofag5pjcs9hn", classes: "406 1,3 9r86r0 9oa;60 1 5k4b7p -;30 1,3 8kg45t 4i0;28 1,3 so8dbk 9tf;12 3 qcared g0k" },
  { name: "M11", order: 7920n, degree: 11, generators: "1032465798a21435078a96", outer: "", classes: "720 1 01955927;660 1 96579258;144 1 39a71352;120 1 512a9037;48 1 a5784256" },
  { name: "M12", order: 95040n, degree: 24, generators: "1045236879abdcgfehikjlnm23460719a5b8efhijcdlmgnk", outer: "dmliehkfgcnj09631a724b85", classes: "7920 1 98637b9063 -;1440 1 0942814967 -;660 1,3 5347a17945 509a8;432 1 2815991043 -;240 1,3 7215ab5310 04a73;192 1,3 281b49124a 65043;192 1,3 43a8282631 52846;72 1,3 48b6a684b2 986b7;660 3 019560a129 0175a;108 3 618526047a 104a6;60 3 820b1b1436 064b9" },
  { name: "PSL(3,3)", order: 5616n, degree: 26, generators: "102435876a9bcdegfjkhilmnpo230567419bac8efhidglmjnokp", outer: "olhkndimfgejp0475ac836b291", classes: "432 1 3b0a9327ba -;39 1,3 a06279c106 473ac;24 1,3 2a08651826 2b96c;108 3 0514c03214 b2068;48 3 705320c436 90641" },
  { name: "M22", order: 443520n, degree: 22, generators: "0213684a597fedcbijghkl1345709bcde28gah6kijlf", outer: "258cfke37ja406d19ligbh", classes: "20160 1,3 35d17836gl he369;5760 1,3 51eg387l2a 9iah6;2520 1 7523jh2d17 -;1920 1,3 423kh16l0j 95ebi;1344 1,3 k76e2h2afg gbj68;720 1,3 71gb336j01 f8gcb;660 1,3 g5edh9e5ki 9b5h0" },
  { name: "M23", order: 10200960n, degree: 23, generators: "1045239a867bcgefdihjlkm234678abcd9ef5higj1km0l", outer: "", classes: "443520 1 8lh94dedal4g;40320 1 lkfc87ih8391;40320 1 4m731hka7c5d;20160 1 ij124gad1h28;7920 1 khlmij650hec;5760 1 3496gjel0fj6;253 1 af4ck2gef17m" },
  { name: "M24", order: 244823040n, degree: 24, generators: "102367458bd9faecjkighlmn23450189ac6e7ghijbldmfnk", outer: "", classes: "10200960 1 lm2b6g8871de6g;887040 1 b4e3ni81g346dk;322560 1 j90ehn70172jbl;190080 1 3bg75n81g5a0md;138240 1 j2nhb5k489f1hn;120960 1 5n42lh6de3ha1k;64512 1 ba8c2mdl5k9dhc;6072 1 01hlf94k80nhc5;168 1 4c970gnj9ndemb" },
  { name: "PSU(3,3)", order: 6048n, degree: 28, generators: "1046253bcef78h9agdlmnijkqpor235789a4deghi1jcfk60olnpqmrb", outer: "34pcj5ekoh0igrn2qb81lf6d97am", classes: "216 1,3 9c54i5 o54;168 1,3 f985ni arc;96 1,3 j6pamn ag2;96 1,3 57ofr8 p5c" },
  { name: "PSU(4,2)", order: 25920n, degree: 27, generators: "10243765ac8e9gbhdfijnlmkpoq02356189bda4fe7ijklmocpnqgh", outer: "jgfeca0672lphimb1n853doqk94", classes: "960 1,3 ebf3gdao37 hbakp;720 1,3 gfba585pg7 6loa0;648 1,3 poq1d1bpl8 qghe4;648 1,3 mo8jchik93 k96mg;576 1,3 9d0lefbi34 ekjf4" },
  { name: "PSp(6,2)", order: 1451520n, degree: 28, generators: "102573a4ce6b8h9kjdlgfipnqmor234689abdfeg7ij5lm01noqhcprk", outer: "", classes: "51840 1 62n8dmjbapjm5e;40320 1 e980qpmbc7i4gm;23040 1 98k4gm27n30clq;12096 1 79rimf4pakrqcm;10752 1 nelr8ife92omq7;4608 1 9d7eo0n924fh1q;4320 1 4l8pe5bk6cfe4j;1512 1 9gihj5olbpm1j8" },
  { name: "PSL(3,4)", order: 20160n, degree: 42, generators: "021573a4c96g8difbjehklnmposuqxryztvwABEDCF1346897bdefghcjk0i2a5mnoqrtvwulzyABCDxFspE", outer: "h04dbja92gf31k87ei5c6FtxqoCBluwrvpsDnzAymEpzCnwmvyDrEloFAxsBtuqa9206kg5ibc4hefd183j7BpwFluErCsxnzqDyAtmov7ihk081ab4gc6532fde9joDAxvtrsyBmFqEnplzuwCfg4ha6ej531bi87k02dc9zovEFwmBAlpxDCysnutqr95i6h20f3be1ajd47k8gc03dhcig5e197kj26afb48xswBEvAumnzltDyqpCForf0cj7491da6h38e52bikgrmtvBCpxnlAzEuFwyqDsohdki15ej80g96c4af73b2plvzmrnwtxDFuysCoAEqB7h1c9bg0kfaid28j4356eBturzAopxFnDmwEvsCylqBFqtzmAuDpsrvowExynlC6acf9g24ih37be580djk1yBzorlspqxEtFCDuwnmvA1ibgfd06h72394jc58eak", classes: "960 1,3,65,385,513,963 a623e853 gi4b - - - - ebi1 2j8c d2fi j7ah - -;360 1,33,65,2049,2145 3hd071h0 - - - - c7be cei0 - - - - 84k0;168 1,5,513,2049,2565 57gj4gfk - bk1f - - - - - - 406f - f26h;72 1,3,5,33,65,385,513,963,1025,1445,2049,2145,2457,2565,3075,4095 9gif582b gk35 0agk 109e a3kh g8bi 039b 5b82 h10e kje8 hga4 c1d0;192 5,33,1025,1445,2049,2145,2457,2565,3075,4095 i2ehgfhbdbaf 4gb8 f3he d287 4319 dfh5 38c1 gc7a 4c3i dh5c f781 fg6d;60 5,33,1025,1445,2049,2145,2457,2565,3075,4095 kaf3a26j 9gc5 i3fg ked4 d03h i56f gc83 je13 3210 ag94 8iha c8b2;21 385,963,1445,2457,4095 08icbgi4 d89i g94d g6ja eahf 1079 j7c0 i6jk 0dj5 fg0b g1a0 j8ha" },
];

/** By degree, the primitive maximal subgroups of the alternating and symmetric groups. */
// biome-ignore format: a table
export const PRIMITIVE_MAXIMAL: Readonly<Record<number, string>> = {
  5: "10 1,3 1032431402 13420",
  7: "21 3 04613252013645 5643021;168 1 16542034365120 -",
  8: "168 3 6035472140527631 45237106;1344 1 7035162441720365 -",
  9: "216 1,3 275143806081437526 682354170;1512 1 541037286021586743 -",
  10: "720 1,3 47061392581529483607 5697281043",
  11: "55 3 8a51473026939825761a40 a6028574139;7920 1 04312578a9676152a93840 -",
  12: "660 3 8103692b4a7597b560a32184 41372856a90b;95040 1 0714a3985b6279ab40631285 -",
  13: "78 1,3 c8173a54206b93ca415897260b 7c15680a932b4;5616 1 2c51b389706a430abc98751462 -",
  14: "1092 1,3 b9c68a031d7542c843b25106d7a9 35029d7a6c41b8",
  15: "20160 1 021bc385da479e69c8e46b5a37201d -",
  16: "322560 1 16f9b52e384c70ad70e59f3c184d6a2b -",
  17: "136 3 452g391da87fb60ec2f0d98ae546cb371g 52f6e0834ag1bdc97;16320 1 ag0d3628f7195be4c50c6fea1b72dg9438 -",
  18: "2448 1,3 239af0g65bc74ehd817ch50g1d6ab4f23e89 3g4fbea0279685hd1c",
  19: "171 1,3 1bed8764fa2h3i59cg0ifc218g695bd3a047he 97g1he43082bda65ifc",
  20: "3420 1,3 ah82jc6f153ibge047d9i0fgb947d2ch36ae518j 50jh71f4idcea9b6g382",
  21: "168 3 bg5ie1f0c876j2dk49h3ac3fjk6h18bg09e42ai57d f6cjh3ke49iab0871g52d;2520 1,3 2d4fc7g0bk6ahei835j91071395c2486hadbfkegji fhb09j5i816ecdk43g7a2;60480 1,3 idef83460h5ag79ckbj21ji7gf0e59a6d348h1bc2k icah09b327ed8f4k5j61g",
  22: "443520 1,3 li654k123fd8be0ac7jhg96cg29lbh15j40eadfi378k gdhai30jb84f7l6k15c2e9",
  23: "253 3 dm0bjkeh91c7l48f5ia63g2fa052e79km34cb6ij8l1dhg i130ldm4786hfkegj5b9ca2;10200960 1 b28174f653ek0dcg9mjlhai2g7l61j58ceifb3k409madh -",
  24: "6072 3 db4k75l3j18cnieg9fh2ma601imgfjen5d293blkc70846ah n1am562jhdcb3087gi9kefl4;244823040 1 1d75limgh92jb30c8k4naf6ee6gd0af94b1nc5hml8j372ki -",
  25: "6000 1,3 i2hmfdb659eg807nakc3lo4j1ag1f25nh9co648dibmk7e03jl 1fgc73mno54l6eahdb290i8jk;14400 1,3 1hcl3meg02ankf9do5bj678i4ifbk08ecjnl2h761o9453agdm hg4md5209fkoae3i8lj71bn6c",
  26: "15600 1,3 ho2jpc4n36befkd815g79ia0lmhjd8913m6ie0n5g74bapcokfl2 ef0d2p94jck65bli38h1mn7oga",
  27: "151632 1,3 1piofmq4c352gbe9lkn8760hdjadig6a3jn2bo4p7fck8heq1590ml mb15do6lnh3p8iac2e740g9jqfk;51840 1 62kjpna9qmflob345c8i7g1dh0e5qc2b03n8aho6ie9gf7jk1ldp4m -",
  28: "29484 1,3 98pf15niarb0h4dj3le2c6gm7kqo0b9o7rfh4qlcda8e2inp3kj615mg ihno0p4drfb69j2emc58l7kaq1g3;1451520 1 0f5b7hnd1j6o8e9kmal4p3r2qcigarp50gj6cmodf1l2e7i4hb8qkn93 -",
  29: "406 1,3 or9ck7142n0s8eh3gqfabp65dmljilg219qfkbcheno45jdps068aim37r r3cl7b1fkjs6hena49mo2d0pigq85",
  30: "12180 1,3 16j8g40poi2flcmn5qta7drb3kseh9ohfm65tqerd47i21panbc9jkl38gs0 2lh4ekqn07g8d9p5fbrc6ta3sjo1mi",
  31: "465 1,3 f1dl6rag3oen0sc98pj4uk25bmtiq7h9fohqasg0rmb6li2p53k1ejcdunt748 k1peuja5o90tnrgi2lhcq6db3sf74m8;372000 1 57nbj210kcsu4lqdf9he6iaogtrp3m8q1pm07oib682kgc5r3auj9ftnh4desl -;9999360 1 9r4nlqmis86tdj3bhoku012gap5e7cf9umni6j1bes320tfpork7la4dcq8gh5 -",
};
