export declare class DateTimeFormatter {
  static ofPattern(pattern: string, locale: unknown): DateTimeFormatter;
}
