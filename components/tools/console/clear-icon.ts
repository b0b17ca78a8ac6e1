export const CLEAR_ICON = 'M2.5 8a5.5 5.5 0 1011 0 5.5 5.5 0 10-11 0M4.2 11.8l7.6-7.6';
