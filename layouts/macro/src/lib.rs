//! Compiles a layout file into a program as it is built.

use std::{env, path::PathBuf};

use proc_macro::TokenStream;
use quote::quote;
use syn::{LitByteStr, LitStr, parse_macro_input};

/// A layout file as a `shelfink_widgets::Layout<'static>`. The path starts at the folder of your
/// `Cargo.toml`.
///
/// A mistake in the file is a build error, and a change to it or its images builds the program again.
///
/// ```
/// use shelfink_layout_macro::include_layout;
/// use shelfink_widgets::{Style, TypeScale};
///
/// const STYLE: Style = Style::new(include_layout!("tests/label.kdl").template(), &TypeScale::LATIN);
/// ```
///
/// ```compile_fail
/// let layout = shelfink_layout_macro::include_layout!("tests/mistake.kdl");
/// ```
#[proc_macro]
pub fn include_layout(input: TokenStream) -> TokenStream {
    let path = parse_macro_input!(input as LitStr);
    let folder = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
    let compiled = match shelfink_layouts::compile_file(folder.join(path.value())) {
        Ok(compiled) => compiled,
        Err(error) => {
            return syn::Error::new(path.span(), error)
                .into_compile_error()
                .into();
        }
    };
    let bytes = LitByteStr::new(compiled.as_bytes(), path.span());
    let files = compiled.files().iter().map(|file| file.to_string_lossy());
    quote!(const {
        // This is how a macro tells Cargo which files it read.
        #(const _: &[u8] = ::core::include_bytes!(#files);)*
        match ::shelfink_widgets::Layout::new(#bytes) {
            ::core::result::Result::Ok(layout) => layout,
            ::core::result::Result::Err(error) => ::core::panic!("{}", error.as_str()),
        }
    })
    .into()
}
