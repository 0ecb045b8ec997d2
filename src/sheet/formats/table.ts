// Every format, a line for each folder. A format's name is that of its export, and they are asked in that order.
export * from './csv/format.js';
export * from './dbf/format.js';
export * from './dif/format.js';
export * from './eth/format.js';
export * from './html/format.js';
export * from './lotus/format.js';
export * from './numbers/format.js';
export * from './ods/format.js';
export * from './prn/format.js';
export * from './rtf/format.js';
export * from './sylk/format.js';
export * from './xls/format.js';
export * from './xlml/format.js';
export * from './xlsb/format.js';
export * from './xlsx/format.js';
