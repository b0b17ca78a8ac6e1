// `tweaklens/elements` in a production build: the tags stay undefined, and show nothing.
export {};
