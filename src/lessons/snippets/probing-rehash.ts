// @title When does a Qt 6 hash grow?
// @intro Probing slows down as a table fills,
//   so Qt 6 keeps it at most half full. The
//   65th key doubles the 128 buckets, and every
//   key is hashed again.
// @try Insert "Fe", which is there already, in
//   place of "Tb". Does the table grow?
import { QSet, QString } from "bucketscope/qt6";

// @fold The first 64 elements
// @hide symbols
const symbols = `H He Li Be B C N O F Ne Na Mg
  Al Si P S Cl Ar K Ca Sc Ti V Cr Mn Fe Co Ni
  Cu Zn Ga Ge As Se Br Kr Rb Sr Y Zr Nb Mo Tc
  Ru Rh Pd Ag Cd In Sn Sb Te I Xe Cs Ba La Ce
  Pr Nd Pm Sm Eu Gd`.split(/\s+/);
// @endfold
const elements = QSet.from(symbols, QString);

// 64 keys in 128 buckets: half full.
// One more, and every key has to move.
// @stop
elements.insert("Tb");

// 256 buckets have room for 128 keys.
// @stop
console.log("room for", elements.capacity());
