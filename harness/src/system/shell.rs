//! Commands written out for people and for scripts.

/// One word of a POSIX shell.
pub fn quote(word: &str) -> String {
    let is_plain =
        !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_-+=.,:/@%".contains(&byte));
    if is_plain { word.into() } else { format!("'{}'", word.replace('\'', r"'\''")) }
}

#[test]
fn a_shell_reads_quoted_words_back() {
    for word in ["", "a b", "it's", "$HOME `x` \"y\" \\ *\n", "--tal=/a/b"] {
        let output =
            std::process::Command::new("sh").arg("-c").arg(format!("printf %s {}", quote(word))).output().unwrap();
        assert_eq!(output.stdout, word.as_bytes());
    }
}
