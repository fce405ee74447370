//! Commands written out for people and for scripts.

use std::process::Command;

/// One word of a POSIX shell.
pub fn quote(word: &str) -> String {
    shlex::Quoter::new().allow_nul(true).quote(word).expect("only a zero byte can be refused").into_owned()
}

/// With the variables that are set or cleared for it.
pub fn command_line(command: &Command) -> String {
    let cleared =
        command.get_envs().filter(|(_, value)| value.is_none()).map(|(name, _)| format!("-u {}", name.display()));
    let variables = command
        .get_envs()
        .filter_map(|(name, value)| Some(format!("{}={}", name.display(), quote(&value?.to_string_lossy()))));
    let words =
        [command.get_program()].into_iter().chain(command.get_args()).map(|word| quote(&word.to_string_lossy()));
    ["env".into()].into_iter().chain(cleared).chain(variables).chain(words).collect::<Vec<String>>().join(" ")
}

#[test]
fn a_shell_reads_quoted_words_back() {
    for word in ["", "a b", "it's", "$HOME `x` \"y\" \\ *\n", "--tal=/a/b"] {
        let output = Command::new("sh").arg("-c").arg(format!("printf %s {}", quote(word))).output().unwrap();
        assert_eq!(output.stdout, word.as_bytes());
    }
}
