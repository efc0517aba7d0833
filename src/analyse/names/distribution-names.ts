// scripts/distribution-names.js writes this file from Isabelle's sources.

/** The classes of Complex_Main. */
export const HOL_CLASSES: string = `
  Gcd Inf Sup ab_group_add ab_semigroup_add ab_semigroup_mult abs abs_if algebraic_semidom archimedean_field banach
  boolean_algebra bot bounded_forall bounded_lattice bounded_lattice_bot bounded_lattice_top
  bounded_semilattice_inf_top bounded_semilattice_sup_bot cancel_ab_semigroup_add cancel_comm_monoid_add
  cancel_semigroup_add canonically_ordered_monoid_add ccpo check_all comm_monoid_add comm_monoid_diff comm_monoid_mult
  comm_real_normed_algebra_1 comm_ring comm_ring_1 comm_semiring comm_semiring_0 comm_semiring_0_cancel
  comm_semiring_1 comm_semiring_1_cancel comm_semiring_1_cancel_crossproduct complete_boolean_algebra
  complete_distrib_lattice complete_lattice complete_linorder complete_space conditionally_complete_lattice
  conditionally_complete_linorder default dense_linorder dense_order dioid discrete_linordered_semidom
  discrete_topology dist dist_norm distrib_lattice divide divide_trivial division_ring dvd enum equal euclidean_ring
  euclidean_ring_cancel euclidean_semiring euclidean_semiring_cancel exhaustive fast_exhaustive field field_abs_sgn
  field_char_0 finite finite_distrib_lattice finite_lattice first_countable_topology floor_ceiling full_exhaustive gcd
  group_add idom idom_abs_sgn idom_divide idom_modulo inf inverse is_testable lattice linear_continuum
  linear_continuum_topology linorder linorder_topology linordered_ab_group_add linordered_ab_semigroup_add
  linordered_cancel_ab_semigroup_add linordered_comm_semiring_strict linordered_euclidean_semiring
  linordered_euclidean_semiring_bit_operations linordered_euclidean_semiring_division linordered_field linordered_idom
  linordered_nonzero_semiring linordered_ring linordered_ring_strict linordered_semidom linordered_semiring
  linordered_semiring_1 linordered_semiring_1_strict linordered_semiring_strict ln metric_space minus modulo
  monoid_add monoid_mult mult_zero narrowing neg_numeral no_bot no_top norm normalization_semidom
  normalization_semidom_multiplicative numeral one open open_uniformity ord order order_bot order_top order_topology
  ordered_ab_group_add ordered_ab_group_add_abs ordered_ab_semigroup_add ordered_ab_semigroup_add_imp_le
  ordered_ab_semigroup_monoid_add_imp_le ordered_cancel_ab_semigroup_add ordered_cancel_comm_monoid_add
  ordered_cancel_comm_monoid_diff ordered_cancel_comm_semiring ordered_cancel_semiring ordered_comm_monoid_add
  ordered_comm_ring ordered_comm_semiring ordered_real_vector ordered_ring ordered_ring_abs ordered_semiring
  ordered_semiring_0 partial_term_of perfect_space plus power preorder random real_algebra real_algebra_1
  real_div_algebra real_field real_normed_algebra real_normed_algebra_1 real_normed_div_algebra real_normed_field
  real_normed_vector real_vector ring ring_1 ring_1_no_zero_divisors ring_bit_operations ring_char_0 ring_gcd
  ring_no_zero_divisors ring_parity scaleR semidom semidom_divide semidom_divide_unit_factor semidom_modulo
  semigroup_add semigroup_mult semilattice_inf semilattice_sup semiring semiring_0 semiring_0_cancel semiring_1
  semiring_1_cancel semiring_1_no_zero_divisors semiring_Gcd semiring_bit_operations semiring_bits semiring_char_0
  semiring_gcd semiring_gcd_mult_normalize semiring_modulo semiring_modulo_trivial semiring_no_zero_divisors
  semiring_no_zero_divisors_cancel semiring_numeral semiring_parity sgn sgn_div_norm size small_lazy
  strict_ordered_ab_semigroup_add strict_ordered_comm_monoid_add sup t0_space t1_space t2_space t3_space t4_space
  term_of times top topological_ab_group_add topological_comm_monoid_add topological_comm_monoid_mult
  topological_group_add topological_monoid_add topological_monoid_mult topological_semigroup_mult topological_space
  typerep uminus unbounded_dense_linorder uniform_space uniformity uniformity_dist unique_euclidean_ring
  unique_euclidean_semiring unit_factor wellorder zero zero_less_one zero_neq_one
`;

/** The constants of Complex_Main. */
export const HOL_CONSTANTS: string = `
  ASSUMPTION Above AboveS Abs_Integ Abs_Nat Abs_Rat All Alm_all Arg Babs Ball Bex Bex1_rel Bfun Bleast Bseq Card_order
  Cauchy Cfinite Chains Char Cinfinite Cnotzero Collect Complex Cons DERIV Domain Eps Ex Ex1 Existential FDERIV False
  Field Fpow Fract Frct Func Func_map Gcd Gcd_fin Greatest Id Id_on If Im Image Incl_Excl Inf Inf_fin Inf_many Inl
  Inl_Rep Inr Inr_Rep Inter Ints LIM LIMSEQ Lazy_Sequence Lcm Lcm_fin Least Left Let Lim Linear_order ListMem Max Min
  NO_MATCH Narrowing_sum_of_products Nats Nil None Not Numeral1 Pair Pair_Rep Partial_order Pow Powp Preorder Prod
  Property Quot_True Quotient Quotient3 RESPECTS RESPECTS2 Range Ratreal Rats Re Reals Refl Rep_Integ Rep_Nat Rep_Rat
  Respects Restr Right Sigma Some Suc_Rep Sum Sup Sup_fin THE_default The Total True Trueprop UNIV Under UnderS Union
  Uniq Unity Universal Well_order Zero_Rep Zfun abel_semigroup abort abort_Bleast above aboveS abs
  abstract_boolean_algebra abstract_boolean_algebra_sym_diff acyclic acyclicP additive adm_wf admissible and and_int
  and_not_num and_num antimono antimono_on antisym antisym_on antisymp antisymp_on apfst apsnd arccos arcosh arcsin
  arctan arg_max arg_max_on arg_min arg_min_list arg_min_on arsinh artanh asym asym_on asymp asymp_on at atLeast
  atLeastAtMost atLeastLessThan atMost at_bot at_infinity at_left at_right at_top at_within bacc bdd_above bdd_below
  bezw bi_total bi_unique bij bij_betw bijection binomial bit bit_cut_integer boolean_algebra_cancel bot
  bounded_bilinear bounded_forall bounded_linear bounded_quasi_semilattice bounded_quasi_semilattice_set bsqr butlast
  can_select card cardSuc card_UNIV card_of card_order card_order_on card_suc case_abs case_bool case_cons case_elem
  case_guard case_nat case_nil case_prod case_sum case_unit cauchy_filter ceiling chain_subset chains char_of
  char_of_integer cis closed cmod cnf cnj cofinal cofinite combine_options comm_monoid comm_monoid_list
  comm_monoid_list_set comm_monoid_set comp comp_fun_commute comp_fun_commute_on comp_fun_idem comp_fun_idem_on
  compact compat complete complex_of_int complex_of_nat complex_of_rat complex_of_real compow compower concat
  concat_bit congruent congruent2 conj connected contained continuous continuous_on convergent converse coprime cos
  cos_coeff cosh cot count_list csqrt curr curry cut decseq default differentiable diffs digit0 digit1 digit2 digit3
  digit4 digit5 digit6 digit7 dir_image disj disjnt dist distinct distinct_adj divide divideR divides_aux
  division_segment divmod divmod_integer divmod_step dom drop dropWhile drop_bit dvd embed embedS enum_the enumerate
  eq_onp equiv equivclp equivp euclidean_size even eventually exp fChoice fact fast_exhaustive fcomp filtercomap
  filterlim filtermap find finite finite_dimensional_vector_space finite_dimensional_vector_space_pair
  finite_dimensional_vector_space_pair_1 finite_psubset finite_subsets_at_top flat_lub flat_ord flip_bit floor
  fold2_bit_int fold_atLeastAtMost_nat fold_graph folding folding_idem folding_idem_on folding_insort_key folding_on
  foldl foldr frequently fromCard fst fun_lub fun_ord fun_upd gbinomial gcd gcd_list generate_topology gfp greater
  greaterThan greaterThanAtMost greaterThanLessThan greater_eq group group_cancel has_derivative has_field_derivative
  has_real_derivative has_vector_derivative hb_bind hb_flat hb_if_seq hb_map hb_not_seq hb_single hd hit_bound
  horner_sum hull id iff image imaginary_unit img_lub img_ord implies in_rel incseq inf infinite init_seg_of
  initial_segment_of_syntax inj inj_on insort insort_insert insort_insert_key insort_key int int_ge_less_than
  int_ge_less_than2 int_of_integer integer_of_char integer_of_int integer_of_nat integer_of_natural integer_of_num
  inter intrel inv inv_image inv_imagep inv_into inverse inverse_divide irrefl irrefl_on irreflp irreflp_on isCardSuc
  isCont isUCont is_arg_max is_arg_min is_equality is_filter is_measure is_num is_singleton is_unit isl iso
  isomorphic_tuple iszero last lazy_sequence_of_list lcm lcm_list left_total left_unique length lenlex less lessThan
  less_eq less_than lex lex_prod lexn lexord lexordp lexordp_eq lfp lim linear_order linear_order_on list_all
  list_all2 list_ex list_ex1 list_of_lazy_sequence list_update listrel listrel1 listrel1p lists listset ln map2
  map_add map_comp map_filter_on map_fun map_le map_of map_prod map_sum map_tailrec map_tailrec_rev map_upds mask max
  max_ext max_strict max_weak measure measures min min_ext min_list min_strict min_weak minus mk_less mlex_prod module
  module_hom module_pair modulo mono mono_on mono_option mono_tailrec monoid monoid_list monoseq monotone monotone_on
  narrowing narrowing_dummy_narrowing narrowing_dummy_partial_term_of nat natLeq natLeq_on natLess nat_arith
  nat_of_integer nat_of_natural nat_of_num natural_of_integer natural_of_nat nhds norm not not_equal nths
  num_of_integer num_of_nat numeral odd of_bool of_char of_nat of_rat of_real ofilter ofilterIncl open option_ord or
  or_int or_not_num_neg or_num ordIso ordIso2 ordLeq ordLeq2 ordLeq3 ordLess ordLess2 ord_to_filter ordering
  ordering_top override_on pair_leq pair_less pairwise part_equivp partial_function_definitions partial_order_on
  partial_preordering partial_term_of partition pi plus pochhammer possible_bit power power2 power_int powr powr_real
  pred_fun pred_nat pred_numeral pred_of_set pred_on pred_prod pred_sum preorder_on preordering preordering_bdd
  principal prod_filter prod_list product_lists projl projr push_bit quot_type quotient quotient_of ran rat_of_int
  rat_of_nat ratrel rcis real real_of_int real_of_nat real_of_rat realrel rec_nat reduction_pair refl refl_on reflcl
  reflclp reflp reflp_on regularCard relChain rel_conj rel_filter rel_fun rel_pred_comp rel_prod rel_set rel_sum
  relation_of relcomp remdups remdups_adj remove1 removeAll rep_real replicate restrict_map rev rev_implies
  right_total right_unique root rotate rotate1 round rp_inv_image rtrancl same_fst scaleR scomp semigroup semilattice
  semilattice_neutr semilattice_neutr_order semilattice_neutr_set semilattice_order semilattice_order_neutr_set
  semilattice_order_set semilattice_set semiring_char sequentially set set_Cons set_bit set_of_pred set_of_seq sgn
  shuffles signed_take_bit simp_implies sin sin_coeff single_valued single_valuedp sinh size size_nat small_lazy snd
  sort sort_key sorted sorted_key_list_of_set sorted_list_of_set sorted_wrt splice sqrt stable stable_sort_key
  strict_antimono_on strict_linear_order strict_linear_order_on strict_mono strict_mono_on subseqs subset subset_eq
  successively sum_list suminf summable sums sup supset supset_eq surj swap sym sym_diff sym_on symclp symp symp_on
  tailrec_ord take takeWhile take_bit take_bit_num tan tanh tendsto termi termip the_elem the_inv the_inv_into times
  tl toCard toCard_pred top total total_on totally_bounded totalp totalp_on trancl trans trans_on transfer_bforall
  transfer_forall transfer_implies transp transp_on transpose trivial_limit type_definition typerep_of uminus
  undefined under underS uniformity uniformity_on uniformly_continuous_on unit_factor univ unset_bit upt upto upto_aux
  valterm_fract valterm_ratreal vector_space vector_space_pair vimage well_order well_order_on wf wfP wf_code wf_on
  wfp_code wfp_on wfrec wfrec_rel wo_rel xor xor_int xor_num zip
`;

/** The short words that each session declares, with the sessions that it imports other than HOL. */
export const SHORT_NAMES_BY_SESSION: ReadonlyMap<string, string> = new Map([
  [
    'HOL-Algebra',
    `
  Atom Bij Bpow Case Fract Gcd Lcm Leaf Lim Lower Monotone Node Numb Osum Pfunc Pi Plus Poly Push Scons Split Units
  Upper Zero add algebra algebraic associated assocs auto base bottom bound carrier cgenideal cmax coeff coeffs
  commuting comp compinv compose connection constant content coretract count countable cpow cring cycle deg degree
  derived diff disjoint disjointed domain dprod dsum dtree elem empty eng enumerate epi eq eqpoll eval evenperm extend
  extension factor factors field fields finprod finsum fixpoints flatten fls fmset fpl fps fract fractrel funcset
  galcon galois gcd gcompinv generate generatep genideal gfinprod gorder gp greatest group hom id ideal idempotent
  incl inf infi integral inv invariants isgcd islcm iso isotone item items join kernel keys lattice lcm le least
  lepoll lesspoll lless lookup lower make map mapp meet minim module mon monoid monom more mset msetify mult multiset
  multp natpermute ndepth nlists node normal normalizer nth ntrunc omax one oproj orbit orbits order over part
  partition pcompose pderiv pdivides perm permutes poly polynomial pow pprime pred prime primeideal prod proots psize
  radical range refines restrict retract ring rupture semiring sign single smult solvable somegcd somelcm squarefree
  stabilizer subalgebra subcring subdegree subdomain subfield subgroup submodule submonoid subring suc succ sum sup
  support supr swap swapidseq sylow top transpose triangle truncate unity up update upper uprod usum var wcount
  wfactors when worec zero
`,
  ],
  [
    'HOL-Analysis',
    `
  Arccos Arcsin Arctan Atom Baire Basic Basis Bcontfun Bernstein Beta Blinfun Borsukian Case Compl Digamma Disj
  Dugundji Dynkin Empty Euler Gamma Gcd Helly Inc Int Jacobi Lagrange Lcm Leaf Lim Liminf Limsup Lindelof Ln Node Numb
  One Pi Plus Polygamma Push Radon Retracts Scons Split Submetric Tietze Union Urysohn Zero add additive adjoint
  affine algebra arbitrary arc atin axis ball base basis bcontfun between bigo bigomega bigtheta bilinear binary
  binaryset blinfun borel bounded box brouwer cball cbox cclfp cfunspace clamp clopen closedin closure collinear
  column columns compactin compinv completion components compose cone cong conic const content convex coplanar corec
  cosparse count countable cramer degree density deriv det diameter discrete disjoint disjointed distr dprod dsum
  dtree dyadics eball einterval emeasure enat ennreal enumerate epigraph eqpoll ereal euclidean eval evenperm ext
  fashoda fine fixpoints fps frontier fsigma funcset funspace gauge gcd gcompinv gdelta gderiv gp gpoly harm heron id
  increasing indicator infdist infinity infnorm infsetsum infsum inner inside integrable integral interior invertible
  islimpt istopology item items jacobian joinpaths keys kification ksimplex lborel lcm lcoeff lebesgue leftrec lepoll
  lesspoll liminf limitin limsup linear linepath locally lookup map mapp mat matrix mdist measurable measure merge
  metric midpoint moebius monom ms mset msetify msllist mslmap mspace mssnth msstream mult multiset multp natpermute
  ndepth negligible netlimit nhdsin node norm nsphere nth ntrunc onorm openin operative orthogonal outside part path
  pathfinish pathin pathstart permutes phantom polyhedron polytope positive powser pred prime prodinf radical range
  rank rceil rectpath reduced refines restrict retraction rfloor rightrec rintmod rnatmod row rows rowvector segment
  separable setdist sets shiftpath sigma sign simplex single smallo smallomega sos space sparse sphere starlike
  subdegree submetric subpath swap swapidseq topology topspace trace transpose triangle trimmed unwinding update uprod
  usum vec vector volume wallis wcount when
`,
  ],
  [
    'HOL-Cardinals',
    `
  Bpow Osum Pfunc bempty bgraph binsert bmember bset bsingleton cmax cpow minim nlists omax oone oprod oproj osum
  ozero pred suc succ support supr worec zero
`,
  ],
  [
    'HOL-Combinatorics',
    `
  Perm Pi Plus Stirling Zero affected apply base comp compose count cycle disjoint disjointed empty evenperm fixpoints
  funcset id mset msetify mult multiset multp orbit orbitp order part perm permutes refines restrict sign step
  stirling support swap swapidseq transpose wcount
`,
  ],
  [
    'HOL-Complex_Analysis',
    `
  Arccos Arcsin Arctan Atom Baire Basic Basis Bcontfun Bernstein Beta Blinfun Bloch Borsukian Case Chain Compl Digamma
  Disj Dugundji Dynkin Empty Euler Gamma Gcd Helly Inc Int Jacobi Lagrange Lcm Leaf Lim Liminf Limsup Lindelof Ln
  Montel Node Numb One Pi Plus Poly Polygamma Push Radon Retracts Schottky Scons Split Submetric Tietze Union Urysohn
  Zero add additive adjoint affine algebra algebraic arbitrary arc atin axis ball base basis bcontfun between bigo
  bigomega bigtheta bilinear binary binaryset blinfun borel bounded box brouwer cball cbox cclfp cfunspace circlepath
  clamp clopen closedin closure coeff coeffs collinear column columns compactin compinv completion components compose
  cone cong conic const content convex coplanar corec cosparse count countable cramer degree density deriv det
  diameter discrete disjoint disjointed distr dprod dsum dtree dyadics eball einterval emeasure enat ennreal enumerate
  epigraph eqpoll ereal euclidean eval evenperm ext fashoda fine fixpoints fls fps frontier fsigma funcset funspace
  gauge gcd gcompinv gdelta gderiv gp gpoly harm heron id increasing indicator infdist infinity infnorm infsetsum
  infsum inner inside integrable integral interior invertible islimpt istopology item jacobian joinpaths kification
  ksimplex lborel lcm lcoeff lebesgue leftrec lepoll lesspoll liminf limitin limsup linear linepath locally mat matrix
  mdist measurable measure merge metric midpoint moebius monom ms mset msetify msllist mslmap mspace mssnth msstream
  mult multiset multp natpermute ndepth negligible netlimit nhdsin node norm nsphere ntrunc onorm openin operative
  order orthogonal outside part path pathfinish pathin pathstart pcompose pderiv permutes phantom poly polyhedron
  polytope positive powser pred prime prodinf proots radical rank rceil rectpath reduced refines residue restrict
  retraction rfloor rightrec rintmod rnatmod row rows rowvector segment separable setdist sets shiftpath sigma sign
  simplex smallo smallomega smult sos space sparse sphere starlike subdegree submetric subpath swap swapidseq topology
  topspace trace transpose triangle trimmed unwinding uprod usum vec vector volume wallis wcount zorder
`,
  ],
  [
    'HOL-Computational_Algebra',
    `
  Fract Gcd Lcm Plus Poly Zero algebraic base coeff coeffs compinv constant content count degree diff enumerate fls
  fps fract fractrel gcd gcompinv gp lcm monom mset msetify mult multiset multp natpermute order part pcompose pderiv
  poly prime proots psize radical smult squarefree subdegree wcount
`,
  ],
  [
    'HOL-Eisbach',
    `
  all catch changed curry determ elims fails foo intros match method metric of simp solves subst succeeds thin timeit
  uncurry where
`,
  ],
  [
    'HOL-Library',
    `
  Alist Atom B Bag Bot Branch Case Chr Coset Diff Dlist Elem Empty Equiv Fin Float Greater Interval Ivl Leaf Less Lim
  Liminf Limsup Mapping Minf Nat Node Numb Pi Pinf Plus Push R Ramsey Sat Scons Set Split State Stream Text Top Upair
  Value Word X Y Zero acomplete acset alist alw arbitrary as attributes balance base bheight bigo bigomega bigtheta
  bind bit bitlen body bot bst build bulkload bwsimps byte cbspec cclfp cempty centered choice cimage cin cinsert
  class clique color combine commute comp compact comparator compare complete compose conc confluentp cong cont corec
  count countable cset csingle csubset cycle default degree delay delete discrim disjoint disjointed dlist dprod dsum
  dtree dual empty enat ennreal entries enumerate eqpoll equiv eqv ereal ev example exists exponent extended false
  fbind fbspec fcard fdisjnt fempty ffilter ffold filter fimage finsert finter flat float floorlog fmadd fmap fmcomp
  fmdom fmdrop fmember fmempty fmfilter fmimage fminus fmlookup fmpred fmran fmsubset fmupd fold foldi forall force
  fork fset fsubset fsum fuminus funcset funion future heap height holds iarray indep indicator infinite infinity
  inorder insert insort interval ipl iprod isdus isduu item items iter join key keys lazy lbs leao left len leoa
  lepoll lesspoll liminf limit limsup list lookup lower mantissa map mapp mapping mbox mcont mcs merge mergesort mid
  mirror mset msetify mult multiset multp nats ndepth nlists node normfloat not nprt nsets nth ntrunc nxt paint
  parallel part partn phantom pick postorder pprt prefix prefixes preorder prts quicksort quot range rbt rbtreeify
  rcong rcset recdef refines reflection refute reify rep replace restrict revcast reversed rewrite right rmod sat
  scale scast sconst sdrop setge setle sfilter shd shift signed single sint siterate size slice smallo smallomega smap
  smerge snth sort sorted sos sproduct sset stake state step stl stream streams streamsp sublist sublists subseq
  subseqs subtract subtrees suffix suffixes suntil szip tabulate tagged thd top tree triangle true ubs ucast udvd uint
  unat undual union unsigned update upper uprod usum value variance wait wbalanced wcount when while width word
`,
  ],
  [
    'HOL-Number_Theory',
    `
  Carmichael Legendre Lower Monotone Pi Plus Units Upper Zero add algebra bottom bound carrier cgenideal coeff
  commuting compose cong count cring deg derived domain elem eng enumerate epi eq eval extend fib field fields finprod
  finsum flatten fpl fps funcset generate generatep genideal gorder greatest group hom ideal idempotent incl inf infi
  integral inv iso isotone join kernel lattice le least lless lucas make mangoldt marks meet module mon monoid monom
  more mset msetify mult multiset multp normal notcong one ord order part partition pow prime primefact primeideal
  primepow residues restrict ring semiring sieve smult subgroup submodule submonoid sup supr top totatives totient
  truncate up wcount zero
`,
  ],
  [
    'HOL-Probability',
    `
  Arccos Arcsin Arctan Atom Baire Basic Basis Bcontfun Bernstein Beta Blinfun Borsukian Case Compl Digamma Disj
  Dugundji Dynkin Empty Euler Gamma Gcd Helly Inc Int Jacobi Lagrange Lcm Leaf Lim Liminf Limsup Lindelof Ln Mapping
  Node None Numb One Pi Plus Polygamma Push Radon Retracts Scons Si Skorohod Some Split Stream Submetric Tietze Union
  Urysohn Zero acomplete add additive adjoint affine algebra alw arbitrary arc atin axis ball base basis bcontfun
  between bigo bigomega bigtheta bilinear binary binaryset bind blinfun borel bounded box brouwer bst bulkload cball
  cbox cclfp cdf cfunspace char clamp clopen closedin closure collinear column columns combine compact compactin
  compinv complete completion components compose cone cong conic const cont content convex coplanar corec cosparse
  count countable cramer cycle default delete density deriv det diameter discrete disjoint disjointed distr domain
  dprod dsum dtree dyadics eball einterval emeasure empty enat ennreal entries enumerate epigraph eqpoll ereal esssup
  euclidean ev eval evenperm ext false fashoda fbind fbspec fcard fempty ffilter ffold filter filtration fimage fine
  finsert finter fixpoints flat fmadd fmap fmcomp fmdom fmdrop fmember fmempty fmfilter fmimage fminus fmlookup fmpred
  fmran fmsubset fmupd fold fps frontier fset fsigma fsubset fsum fuminus funcset funion funspace gauge gcd gcompinv
  gdelta gderiv gp gpoly harm heap height heron holds id iexp increasing indicator infdist infinity infnorm infsetsum
  infsum inner inorder inside integrable integral interior invertible ipl islimpt istopology item jacobian join
  joinpaths keys kification ksimplex lborel lcm lcoeff lebesgue left leftrec lepoll lesspoll liminf limitin limsup
  linear linepath locally lookup map mapping mat matrix mcont mdist measurable measure merge metric midpoint mirror
  moebius monom ms mset msetify msllist mslmap mspace mssnth msstream mult multiset multp natpermute nats ndepth
  negligible netlimit nhdsin node norm not nsphere ntrunc nxt onorm openin operative orthogonal outside parallel part
  path pathfinish pathin pathstart permutes phantom pmf pmfify polyhedron polytope positive postorder powser pred
  prefix prefixes preorder prime prodinf proj radical rank rceil rectpath reduced refines rep replace restrict
  retraction return rewrite rfloor right rightrec rintmod rnatmod row rows rowvector sconst scylinder sdrop segment
  separable setdist sets sfilter shd shift shiftpath sigma sign simplex sinc single siterate size smallo smallomega
  smap smerge snth sos space sparse sphere spmf sproduct sset sstart stake starlike step stl stream streams streamsp
  subalgebra subdegree subdensity sublist sublists submetric subpath subseq subseqs subtrees suffix suffixes suntil
  swap swapidseq szip tabulate tight topology topspace trace transpose tree trees treesp triangle trimmed true
  unwinding update uprod usum value variance vec vector volume wait wallis wbalanced wcount
`,
  ],
]);
