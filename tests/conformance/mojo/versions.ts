export const OLD = "Mojo 0.25.7";
export const NEW = "Mojo 1.2.0";
export const PYTHON = "Python";

/** What pip installs for each oracle. The older Mojo is from the time of the reference. */
export const PACKAGES = {
  [OLD]: "mojo-compiler==0.25.7.0",
  [NEW]: "mojo-compiler==1.2.0",
  [PYTHON]: "ml_dtypes==0.7.0",
};

export const ORACLES = Object.keys(PACKAGES);
export const COMPILERS = [OLD, NEW];

/** Mojo's code for a call, where each compiler needs its own. */
export const byVersion = (old, newest) => (_types, oracle) => (oracle === OLD ? old : newest);
