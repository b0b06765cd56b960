import installLibraries from "./libraries.ts";

installLibraries();
