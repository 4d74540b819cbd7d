//! Guest code of the tagfree machine: start-up and the Java class library.
