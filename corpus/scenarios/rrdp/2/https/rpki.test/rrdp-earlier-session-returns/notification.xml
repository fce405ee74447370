<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="c114e470-57f5-4621-abe6-72cee2cdf73e" serial="1">
<snapshot uri="https://rpki.test/rrdp-earlier-session-returns/c114e470-57f5-4621-abe6-72cee2cdf73e/1/snapshot.xml" hash="3345fb05c4047b6c848bf824587218a22463647c0e2c6ad22212df270e86fb54"/>
</notification>
