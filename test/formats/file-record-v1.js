// A picked image in the IndexedDB database `tweaklens-files`, and its edit. Every later release has to read them.
const NAME = 'tweaklens-file:mjq1x2a0-k3v9qz/dot.svg';

/** The record is `{ version, type, bytes }`, and its bytes are this text in UTF-8. */
export const PICKED_FILE = {
  key: `tweaklens:v1::file:${NAME}`,
  version: 1,
  type: 'image/svg+xml',
  text: '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"/>',
};

export const FILE_EDIT = { 'tweaklens:v1::edit:Photo': JSON.stringify(NAME) };
