// Each entry is `name:code point`, or a name alone where Isabelle assigns none.

/** The symbols that Isabelle's LaTeX package draws, in its order. */
export const PRINTED_SYMBOLS = `
zero:1d7ec one:1d7ed two:1d7ee three:1d7ef four:1d7f0 five:1d7f1 six:1d7f2 seven:1d7f3 eight:1d7f4
nine:1d7f5 A:1d49c B:212c C:1d49e D:1d49f E:2130 F:2131 G:1d4a2 H:210b I:2110 J:1d4a5 K:1d4a6 L:2112 M:2133
N:1d4a9 O:1d4aa P:1d4ab Q:1d4ac R:211b S:1d4ae T:1d4af U:1d4b0 V:1d4b1 W:1d4b2 X:1d4b3 Y:1d4b4 Z:1d4b5
a:1d5ba b:1d5bb c:1d5bc d:1d5bd e:1d5be f:1d5bf g:1d5c0 h:1d5c1 i:1d5c2 j:1d5c3 k:1d5c4 l:1d5c5 m:1d5c6
n:1d5c7 o:1d5c8 p:1d5c9 q:1d5ca r:1d5cb s:1d5cc t:1d5cd u:1d5ce v:1d5cf w:1d5d0 x:1d5d1 y:1d5d2 z:1d5d3
AA:1d504 BB:1d505 CC:212d DD:1d507 EE:1d508 FF:1d509 GG:1d50a HH:210c II:2111 JJ:1d50d KK:1d50e LL:1d50f
MM:1d510 NN:1d511 OO:1d512 PP:1d513 QQ:1d514 RR:211c SS:1d516 TT:1d517 UU:1d518 VV:1d519 WW:1d51a XX:1d51b
YY:1d51c ZZ:2128 aa:1d51e bb:1d51f cc:1d520 dd:1d521 ee:1d522 ff:1d523 gg:1d524 hh:1d525 ii:1d526 jj:1d527
kk:1d528 ll:1d529 mm:1d52a nn:1d52b oo:1d52c pp:1d52d qq:1d52e rr:1d52f ss:1d530 tt:1d531 uu:1d532 vv:1d533
ww:1d534 xx:1d535 yy:1d536 zz:1d537 alpha:3b1 beta:3b2 gamma:3b3 delta:3b4 epsilon:3b5 zeta:3b6 eta:3b7
theta:3b8 iota:3b9 kappa:3ba lambda:3bb mu:3bc nu:3bd xi:3be pi:3c0 rho:3c1 sigma:3c3 tau:3c4 upsilon:3c5
phi:3c6 chi:3c7 psi:3c8 omega:3c9 Gamma:393 Delta:394 Theta:398 Lambda:39b Xi:39e Pi:3a0 Sigma:3a3
Upsilon:3a5 Phi:3a6 Psi:3a8 Omega:3a9 bbbA:1d538 bool:1d539 complex:2102 bbbD:1d53b bbbE:1d53c bbbF:1d53d
bbbG:1d53e bbbH:210d bbbI:1d540 bbbJ:1d541 bbbK:1d542 bbbL:1d543 bbbM:1d544 nat:2115 bbbO:1d546 bbbP:2119
rat:211a real:211d bbbS:1d54a bbbT:1d54b bbbU:1d54c bbbV:1d54d bbbW:1d54e bbbX:1d54f bbbY:1d550 int:2124
leftarrow:2190 rightarrow:2192 longleftarrow:27f5 longrightarrow:27f6 longlongleftarrow:290e
longlongrightarrow:290f longlonglongleftarrow:21e0 longlonglongrightarrow:21e2 Leftarrow:21d0
Rightarrow:21d2 Longleftarrow:27f8 Longrightarrow:27f9 Lleftarrow:21da Rrightarrow:21db leftrightarrow:2194
Leftrightarrow:21d4 longleftrightarrow:27f7 Longleftrightarrow:27fa mapsto:21a6 longmapsto:27fc
midarrow:2500 Midarrow:2550 hookleftarrow:21a9 hookrightarrow:21aa leftharpoondown:21bd
rightharpoondown:21c1 leftharpoonup:21bc rightharpoonup:21c0 rightleftharpoons:21cc leadsto:219d
downharpoonleft:21c3 downharpoonright:21c2 upharpoonleft:21bf upharpoonright restriction:21be Colon:2237
up:2191 Up:21d1 down:2193 Down:21d3 updown:2195 Updown:21d5 langle:27e8 rangle:27e9 llangle:27ea
rrangle:27eb lceil:2308 rceil:2309 lfloor:230a rfloor:230b lparr:2987 rparr:2988 lbrakk:27e6 rbrakk:27e7
lbrace:2983 rbrace:2984 lblot:2989 rblot:298a guillemotleft:ab guillemotright:bb bottom:22a5 top:22a4
and:2227 And:22c0 or:2228 Or:22c1 forall:2200 exists:2203 not:ac nexists:2204 circle:25cb box:25a1
diamond:25c7 diamondop:22c4 surd:221a turnstile:22a2 Turnstile:22a8 tturnstile:22a9 TTurnstile:22ab
stileturn:22a3 le:2264 ge:2265 lless:226a ggreater:226b lesssim:2272 greatersim:2273 lessapprox:2a85
greaterapprox:2a86 in:2208 notin:2209 subset:2282 supset:2283 subseteq:2286 supseteq:2287 sqsubset:228f
sqsupset:2290 sqsubseteq:2291 sqsupseteq:2292 inter:2229 Inter:22c2 union:222a Union:22c3 squnion:2294
Squnion:2a06 sqinter:2293 Sqinter:2a05 setminus:2216 propto:221d uplus:228e Uplus:2a04 noteq:2260 sim:223c
doteq:2250 simeq:2243 approx:2248 asymp:224d cong:2245 smile:2323 equiv:2261 frown:2322 Join:22c8
bowtie:2a1d prec:227a succ:227b preceq:227c succeq:227d parallel:2225 Parallel:2016 interleace sslash:2afd
bar:a6 bbar:2aff plusminus:b1 minusplus:2213 times:d7 div:f7 cdot:22c5 sqdot:b7 star:22c6 bullet:2219
circ:2218 dagger:2020 ddagger:2021 lhd:22b2 rhd:22b3 unlhd:22b4 unrhd:22b5 triangleleft:25c3
triangleright:25b9 triangle:25b3 triangleq:225c oplus:2295 Oplus:2a01 otimes:2297 Otimes:2a02 odot:2299
Odot:2a00 ominus:2296 oslash:2298 dots:2026 cdots:22ef Sum:2211 Prod:220f Coprod:2210 infinity:221e
integral:222b ointegral:222e clubsuit:2663 diamondsuit:2662 heartsuit:2661 spadesuit:2660 aleph:2135
emptyset:2205 nabla:2207 partial:2202 Re Im flat:266d natural:266e sharp:266f angle:2220 copyright:a9
registered:ae inverse:af onequarter:bc onehalf:bd threequarters:be ordfeminine:aa ordmasculine:ba section:a7
paragraph:b6 exclamdown:a1 questiondown:bf euro:20ac pounds:a3 yen:a5 cent:a2 currency:a4 degree:b0
hyphen:2010 amalg:2a3f mho:2127 lozenge:25ca wp:2118 wrong:2240 acute:b4 index:131 dieresis:a8 cedilla:b8
hungarumlaut:2dd some:3f5 bind:291c then:2aa2 Zcomp:2a3e Zinj:21a3 Zpinj:2914 Zfinj:2915 Zsurj:21a0
Zpsurj:2900 Zbij:2916 Zpfun:21f8 Zffun:21fb Zdres:25c1 Zndres:2a64 Zrres:25b7 Znrres:2a65 Zspot:2981
Zproject:2a21 Zsemi:2a1f Ztypecolon:2982 Zhide:29f9 Zcat:2040 Zinbag:22ff hole:2311 newline:23ce
comment:2015 proof open:2039 close:203a checkmark:2713 crossmark:2717`;

/** Control symbols, and the few others that have a code point only. */
export const EDITOR_SYMBOLS = `
interleave:2af4 Zprime:2032 ^cancel:2326 ^marker:2710 ^here:2302 ^undefined:2756 ^noindent:21e4
^smallskip:2508 ^medskip:2509 ^bigskip:2501 ^item:25aa ^enum:25b8 ^descr:27a7 ^footnote:204b ^verbatim:25a9
^theory_text:2b1a ^emph:2217 ^bold:2759 ^sub:21e9 ^sup:21e7 ^bsub:21d8 ^esub:21d9 ^bsup:21d7 ^esup:21d6
^file:1f5cf ^dir:1f5c0 ^url:1f310 ^doc:1f4d3 ^action:261b`;
