import { setFlagsFromString } from 'node:v8';

/**
 * Has V8 optimise code later, and inline less of it. Each thread optimises the same code anew, and with every core
 * busy that took a sixth of a build's time. Results stay the same. The flags are those of Node 20's V8.
 */
export function optimiseLess(): void {
  if (!process.versions.v8.startsWith('11.')) return;
  setFlagsFromString('--interrupt-budget=400000');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=300');
  // Astro's compiler is WebAssembly, and has finished by the time that it is optimised.
  setFlagsFromString('--no-wasm-dynamic-tiering');
  setFlagsFromString('--no-wasm-tier-up');
}
