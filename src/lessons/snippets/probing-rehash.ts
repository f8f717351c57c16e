import { QSet, QString } from "bucketscope/qt6";

const symbols = `H He Li Be B C N O F Ne Na Mg
  Al Si P S Cl Ar K Ca Sc Ti V Cr Mn Fe Co Ni
  Cu Zn Ga Ge As Se Br Kr Rb Sr Y Zr Nb Mo Tc
  Ru Rh Pd Ag Cd In Sn Sb Te I Xe Cs Ba La Ce
  Pr Nd Pm Sm Eu Gd`.split(/\s+/);
const elements = QSet.from(symbols, QString);

// 64 keys in 128 buckets: half full.
// One more, and every key has to move.
elements.insert("Tb");

console.log("room for", elements.capacity());
