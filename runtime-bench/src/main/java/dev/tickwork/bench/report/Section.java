package dev.tickwork.bench.report;

/** One table of the benchmark page. */
interface Section {
    /** What the page's markers and the command line call it. */
    String name();

    /** Measures, and gives the table in Markdown. */
    String measure(Bench bench) throws Exception;
}
