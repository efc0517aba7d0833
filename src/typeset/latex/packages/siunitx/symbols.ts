const table = (pairs: string): [name: string, symbol: string][] =>
  Array.from(pairs.matchAll(/(\S+)=(\S+)/g), ([, name = '', symbol = '']) => [name, symbol]);

export const PREFIXES: readonly [string, string][] =
  table(`quecto=q ronto=r yocto=y zepto=z atto=a femto=f pico=p nano=n
  micro=µ milli=m centi=c deci=d deca=da deka=da hecto=h kilo=k mega=M giga=G tera=T peta=P exa=E zetta=Z yotta=Y ronna=R
  quetta=Q kibi=Ki mebi=Mi gibi=Gi tebi=Ti pebi=Pi exbi=Ei zebi=Zi yobi=Yi`);

/** These are macros of the same name as their symbol, but for `u` in place of `µ`, and `ohm`. */
const ABBREVIATIONS = `fg pg ng ug mg g kg pm nm um mm cm dm m km as fs ps ns us ms s fmol pmol nmol umol mmol mol kmol pA
  nA uA mA A kA ul ml l hl uL mL L hL mHz Hz kHz MHz GHz THz mN N kN MN Pa kPa MPa GPa mohm kohm Mohm pV nV uV mV V kV W nW
  uW mW kW MW GW J uJ mJ kJ eV meV keV MeV GeV TeV kWh F fF pF nF uF mF H fH pH nH uH mH C nC uC mC T uT mT K dB`;

export const UNITS: readonly [string, string][] = [
  ...table(String.raw`ampere=A candela=cd kelvin=K kilogram=kg gram=g metre=m meter=m mole=mol second=s becquerel=Bq
    degreeCelsius=°C celsius=°C coulomb=C farad=F gray=Gy hertz=Hz henry=H joule=J katal=kat lumen=lm lux=lx newton=N ohm=Ω
    pascal=Pa radian=rad siemens=S sievert=Sv steradian=sr tesla=T volt=V watt=W weber=Wb astronomicalunit=au bel=B
    dalton=Da day=d decibel=dB degree=° electronvolt=eV hectare=ha hour=h litre=L liter=L arcminute=′ arcsecond=″ minute=min
    neper=Np tonne=t percent=\% bit=bit byte=B angstrom=Å bar=bar barn=b knot=kn mmHg=mmHg`),
  ...ABBREVIATIONS.split(/\s+/).map((name): [string, string] => [
    name,
    name.replace(/^u/, 'µ').replace('ohm', 'Ω'),
  ]),
];

/** They follow their number without a space. */
export const ANGLE_UNITS: readonly string[] = ['degree', 'arcminute', 'arcsecond'];
