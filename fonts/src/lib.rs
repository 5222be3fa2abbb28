//! Fonts for shelf labels.

#![no_std]
