// The compiler and the sandbox start first, so that they are ready by the time that the page is.
import "./runner/workshop.ts";

void import("./mount.ts");
