// Edits made in Inspect: the paths are a format too. Every later release has to find their targets.
const MARKED = 'Page edits/<h2> src∕App.tsx:h2-1';
export const LOCAL_STORAGE = {
  'tweaklens:v1::edit:Page edits/.title (#43kd9z9z)/order': '"2"',
  [`tweaklens:v1::edit:${MARKED}/class order-1/order`]: '"3"',
  [`tweaklens:v1::edit-note:${MARKED}/class order-1/order`]: '{"also":{"value":"3","sets":{"top":"1px"}}}',
  [`tweaklens:v1::edit:${MARKED}/new class/opacity`]: '"0.5"',
  [`tweaklens:v1::edit:${MARKED}/text/“Old”`]: '"New"',
  'tweaklens:v1::edit:Page edits/<h3> body > h3 #fpyv/style/order': '"4"',
};
