<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="f9b7fe9e-381c-4caa-a903-2cdaaff977d1" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-namespace/f9b7fe9e-381c-4caa-a903-2cdaaff977d1/2/snapshot.xml" hash="530a6ee2bda11bc1044db6342858c9a869af241b3b8005de7c5a0ea79167d123"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-namespace/f9b7fe9e-381c-4caa-a903-2cdaaff977d1/2/delta.xml" hash="017e2d0dd4151db6854836a071cc0d3e6031e63c1b1cbcfd3ca6e5a00039e7d2"/>
</notification>
