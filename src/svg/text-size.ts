/** The size at which charts are laid out. The style sheet scales it so that text looks the same at every width. */
export const TEXT_SIZE = 12;
