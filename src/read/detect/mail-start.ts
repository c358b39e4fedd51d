/** The line before each message of a mailbox. Not every program puts a date on it. */
export const MAILBOX_LINE = String.raw`From (?:\S+ .{0,60}\d{4}.{0,40}|(?:\S+@\S+|MAILER-DAEMON|-) *)\r?\n`;

/** Apple Mail's emlx gives the message's length first, and its own settings after the message. */
export const LENGTH_LINE = /^\d{2,10} *\r?\n/;

/** What a mail server may leave before the headers of a single message. */
export const ENVELOPE_LINE = /^>?From .*\r?\n/;
