// What version 1 of each stored format looks like. Every later release has to read these, so they never change.
export const LOCAL_STORAGE = {
  'tweaklens:v1::edit:Card/Radius': '20',
  'tweaklens:v1::overlay:window': '{"x":100,"y":120,"width":400,"height":500}',
  'tweaklens:v1::overlay:pinned': '[{"path":"Pinned","x":600,"y":40}]',
  'tweaklens:v1::overlay:designs': 'true',
};

export const SET = {
  key: 'tweaklens:v1::set:mje0aaaa-abc123',
  record: { id: 'mje0aaaa-abc123', name: 'Softer', values: { 'Card/Radius': 30 } },
};

export const DESIGN = {
  key: 'tweaklens:v1::design:mje0bbbb-def456',
  imageKey: 'tweaklens:v1::image:mje0bbbb-def456',
  record: {
    id: 'mje0bbbb-def456',
    name: 'shop.svg',
    route: '/stored',
    viewportWidth: 1100,
    chosenAt: 1,
    scale: 1,
    x: 5,
    y: 6,
    view: 'Wipe',
    opacity: 40,
    wipe: 30,
    scrolls: true,
    locked: true,
    shown: true,
  },
  image: '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
};
