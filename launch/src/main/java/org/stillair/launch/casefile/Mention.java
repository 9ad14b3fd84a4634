package org.stillair.launch.casefile;

/** Something that a case has, as an error quotes it, and where the user asked for it. */
record Mention(String text, Origin origin) {}
