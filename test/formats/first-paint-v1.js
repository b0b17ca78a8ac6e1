// Edits of styles, and what each did to the page, for the app `shop`. Every later release has to read or ignore them.
export const LOCAL_STORAGE = {
  'tweaklens:v1:shop:edit:CSS variables/--gap': '9',
  'tweaklens:v1:shop:first-paint:CSS variables/--gap':
    '{"value":9,"steps":[{"at":["","base",":root"],"set":[["--gap","9px",""]],"back":[["--gap","4px",""]]}]}',
  'tweaklens:v1:shop:edit:CSS variables/@property/--turn': '5',
  'tweaklens:v1:shop:first-paint:CSS variables/@property/--turn':
    '{"value":5,"steps":[{"css":"@property --turn { syntax: \\"<integer>\\"; inherits: false; initial-value: 5 }"}]}',
  'tweaklens:v1:shop:edit:Page edits/p/top': '"7px"',
  'tweaklens:v1:shop:first-paint:Page edits/p/top':
    '{"value":"7px","steps":[{"at":["","p"],"nested":"& { top: 7px }"}]}',
};
