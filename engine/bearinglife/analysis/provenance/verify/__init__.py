"""`verify`: whether a saved result still holds."""
