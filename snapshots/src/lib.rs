//! Desktop tools for Shelfink layouts.
