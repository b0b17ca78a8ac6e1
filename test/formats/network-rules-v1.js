// Rules for requests: their paths and values are formats too.
export const LOCAL_STORAGE = {
  'tweaklens:v1::edit:Network rules/GET ∕api∕items∕*': '"answer 201 application/json {\\"id\\":7}"',
  'tweaklens:v1::edit:Network rules/ANY ∕api∕pay': '"fail"',
  'tweaklens:v1::edit:Network rules/GET ∕slow': '"delay 10"',
  'tweaklens:v1::edit:Network rules/Offline': 'false',
};
