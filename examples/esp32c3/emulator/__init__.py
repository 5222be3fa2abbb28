"""Runs the firmware's release ELF on an emulated ESP32-C3."""
