//! Keeps a corpus up over both transports on loopback, for a validator that is started by hand.

use std::os::fd::OwnedFd;
use std::process::{Command, Stdio};
use std::time::Duration;

use anyhow::{Result, bail};
use spec::Profile;

use crate::cases::{Corpus, Listener, Source};
use crate::driver::Sandbox;
use crate::publish::{Https, Proxy, Publication, Transport, rsync};
use crate::report::counted;
use crate::system::interrupt;
use crate::system::shell::command_line;
use crate::system::workspace::open_to_helpers;
use crate::validator::Validator;
use crate::validator::adapter::Values;

/// Tells `show` how to reach the repository, and serves it until interrupted.
pub fn serve(
    source: &Source<'_>,
    validators: &[Validator],
    profile: Profile,
    listen: Listener<'_>,
    show: &dyn Fn(&str) -> Result<()>,
) -> Result<()> {
    source.with_corpus(listen, |corpus| {
        if corpus.cases.is_empty() && !corpus.scenarios.is_empty() {
            bail!(
                "only scenarios are selected, and `serve` can only serve a repository that does not change\n\
                 use `run` or `repro` for scenarios"
            );
        }
        let over = |transport: Transport| Publication::in_place(corpus, transport).map(|served| (transport, served));
        let [rsync, rrdp] = [over(Transport::Rsync)?, over(Transport::Rrdp)?];
        let (mut text, _servers) = for_any_validator(corpus, &rrdp.1)?;
        let mut sandboxes: Vec<Sandbox<'_>> = Vec::new();
        for validator in validators {
            validator.require_runnable()?;
            let Some(external) = validator.external().filter(|external| external.adapter.fetches()) else {
                continue;
            };
            for (transport, served) in [&rsync, &rrdp]
                .into_iter()
                .filter(|(_, served)| external.adapter.additions(served.transports).is_some())
            {
                let identity = &validator.identity;
                if let (Transport::Rsync, Err(error)) = (transport, rsync::program()) {
                    text += &format!(
                        "\n# {} cannot use rsync: {}\n",
                        identity.label,
                        error.to_string().replace('\n', "\n# ")
                    );
                    continue;
                }
                let sandbox = Sandbox::new(validator, corpus, served, profile)?;
                let commands = [sandbox.command(&Values::new())].into_iter().chain(sandbox.command_of_server());
                let lines = commands.map(|command| Ok(command_line(&command?))).collect::<Result<Vec<String>>>()?;
                let rtr: String = sandbox.port.iter().map(|port| format!(", with RTR at {}", port.address)).collect();
                text += &format!(
                    "\n# {} {} over {transport}{rtr}\n{}\n",
                    identity.label,
                    identity.version,
                    lines.join(" && ")
                );
                sandboxes.push(sandbox);
            }
        }
        show(&text)?;
        while interrupt::check().is_ok() {
            std::thread::sleep(Duration::from_millis(50));
        }
        Ok(())
    })
}

fn for_any_validator(corpus: &Corpus<'_>, served: &Publication) -> Result<(String, (Https, Proxy))> {
    let folder = corpus.workspace.path().join("serve");
    std::fs::create_dir(&folder)?;
    let rrdp = Https::start(&folder, &served.https, corpus.index)?;
    let daemon = rsync::Daemon::prepare(&folder, &corpus.repository(), &corpus.index.base_uri)?;
    let tal = folder.join("suite.tal");
    let https_uri = served.tal.split_inclusive(|&byte| byte == b'\n').next().unwrap_or_default();
    std::fs::write(&tal, [https_uri, corpus.tal.as_bytes()].concat())?;
    open_to_helpers(&folder)?;
    let host = corpus.index.base_uri.split('/').nth(2).and_then(|host| host.split(':').next()).unwrap_or_default();
    let rsync = Proxy::start(vec![host.into()], move |_, _, stream| {
        let (input, output) = (OwnedFd::from(stream.try_clone()?), OwnedFd::from(stream));
        Command::new("sh")
            .args(["-c", rsync::CONNECT_PROGRAM])
            .envs(daemon.environment())
            .stdin(input)
            .stdout(output)
            .stderr(Stdio::null())
            .status()
            .map(drop)
    })?;
    let text = format!(
        "# Serving {} at {}. Press Ctrl-C to stop.\n\
         #\n\
         # Settings for any validator:\n\
         #   TAL    {}\n\
         #   rsync  RSYNC_PROXY={}\n\
         #   RRDP   https_proxy={}, trusting {}\n",
        counted(corpus.cases.len(), "case"),
        corpus.index.base_uri,
        tal.display(),
        rsync.address,
        rrdp.proxy_url(),
        rrdp.ca_file.display(),
    );
    Ok((text, (rrdp, rsync)))
}
