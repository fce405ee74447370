<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="805d34a2-4e41-4a57-afee-5199f2570586" serial="2">
<snapshot uri="https://rpki.test/rrdp-server-of-revoked-ca/805d34a2-4e41-4a57-afee-5199f2570586/2/snapshot.xml" hash="babc10c75921ea6c66f05ec5aac7f1ec24d3b1d8b7a2e679a5a2aa5d658e4b82"/>
<delta serial="2" uri="https://rpki.test/rrdp-server-of-revoked-ca/805d34a2-4e41-4a57-afee-5199f2570586/2/delta.xml" hash="009ce51781e19aa4e1b6da5ec002e076cacb9051eaab77154dd7fc62a5170a2e"/>
</notification>
