// A flow and its check's picture in the IndexedDB database `tweaklens-flows`. Every later release has to read them.
export const FLOW_RECORDS = {
  'tweaklens:v1::flow:mjq1x2a0-f1ow00': {
    version: 1,
    madeWith: { 'Card/Radius': 20 },
    flow: {
      title: 'Kept',
      steps: [
        { type: 'click', selectors: [['#add']], offsetX: 5, offsetY: 5 },
        {
          type: 'customStep',
          name: 'tweaklens.snapshot',
          parameters: { id: 'mjq1x2a0-k3v9qz', name: 'Cart' },
        },
      ],
    },
  },
  'tweaklens:v1::picture:mjq1x2a0-k3v9qz': {
    version: 1,
    png: 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg==',
    scale: 1,
    hasFocus: false,
  },
};
