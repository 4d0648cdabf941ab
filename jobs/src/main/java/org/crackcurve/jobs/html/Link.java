package org.crackcurve.jobs.html;

/** Text that leads to a page, by its path from the top of the site. */
public record Link(String text, String path) {}
