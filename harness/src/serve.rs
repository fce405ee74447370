//! Keeps a corpus up over both transports on loopback, for a validator that is started by hand.

use std::os::fd::OwnedFd;
use std::process::{Command, Stdio};
use std::time::Duration;

use anyhow::{Result, bail};
use spec::Profile;

use crate::cases::Listener;
use crate::cases::Source;
use crate::cases::Stage;
use crate::observe::Site;
use crate::system::interrupt;
use crate::system::shell::quote;
use crate::system::workspace::open_to_helpers;
use crate::transport::Transport;
use crate::transport::{Https, Proxy, rrdp, rsync};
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
    source.staged(listen, |stage| {
        if stage.cases.is_empty() && !stage.scenarios.is_empty() {
            bail!("only scenarios are chosen, and `serve` has one repository that does not change\nuse `run` or `repro` for them");
        }
        let (mut text, _servers) = for_any_validator(stage)?;
        let mut sites: Vec<Site<'_>> = Vec::new();
        for validator in validators {
            let Some(external) = validator.external().filter(|external| external.adapter.fetches()) else {
                continue;
            };
            for transport in [Transport::Rsync, Transport::Rrdp]
                .into_iter()
                .filter(|&transport| external.adapter.additions(transport).is_some())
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
                let site = Site::prepare(validator, stage, &stage.repository(), profile, transport)?;
                text += &format!(
                    "\n# {} {} over {transport}\n{}\n",
                    identity.label,
                    identity.version,
                    command_line(&site.command(&Values::new())?)
                );
                sites.push(site);
            }
        }
        show(&text)?;
        while interrupt::check().is_ok() {
            std::thread::sleep(Duration::from_millis(50));
        }
        Ok(())
    })
}

fn for_any_validator(stage: &Stage<'_>) -> Result<(String, (Https, Proxy))> {
    let folder = stage.workspace.path().join("serve");
    std::fs::create_dir(&folder)?;
    let trust_anchor_uri = rrdp::publish(&folder.join("https"), &stage.repository(), stage.index)?;
    let rrdp = Https::start(&folder, &folder.join("https"), stage.index)?;
    let daemon = rsync::Daemon::prepare(&folder, &stage.repository(), &stage.index.base_uri)?;
    let tal = folder.join("suite.tal");
    std::fs::write(&tal, format!("{trust_anchor_uri}\n{}", stage.tal))?;
    open_to_helpers(&folder)?;
    let host = stage.index.base_uri.split('/').nth(2).and_then(|host| host.split(':').next()).unwrap_or_default();
    let rsync = Proxy::start(vec![host.into()], move |_, stream| {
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
        "# Serving {} cases as {}, until Ctrl-C.\n#\n# For any validator:\n#   TAL    {}\n#   rsync  RSYNC_PROXY={}\n#   RRDP   https_proxy={}, trusting {}\n",
        stage.cases.len(),
        stage.index.base_uri,
        tal.display(),
        rsync.address,
        rrdp.proxy_url(),
        rrdp.ca_file.display(),
    );
    Ok((text, (rrdp, rsync)))
}

fn command_line(command: &Command) -> String {
    let cleared =
        command.get_envs().filter(|(_, value)| value.is_none()).map(|(name, _)| format!("-u {}", name.display()));
    let variables = command
        .get_envs()
        .filter_map(|(name, value)| Some(format!("{}={}", name.display(), quote(&value?.to_string_lossy()))));
    let words =
        [command.get_program()].into_iter().chain(command.get_args()).map(|word| quote(&word.to_string_lossy()));
    ["env".into()].into_iter().chain(cleared).chain(variables).chain(words).collect::<Vec<String>>().join(" ")
}
