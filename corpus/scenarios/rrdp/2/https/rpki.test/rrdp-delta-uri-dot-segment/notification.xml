<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="0deb0d64-c8b8-4858-a68c-1cec3056c3e0" serial="2">
<snapshot uri="https://rpki.test/rrdp-delta-uri-dot-segment/0deb0d64-c8b8-4858-a68c-1cec3056c3e0/2/snapshot.xml" hash="f50bef2bd202745ef5d3ef0260d2108584fc5467131b4eaae77eccc23e4a5433"/>
<delta serial="2" uri="https://rpki.test/rrdp-delta-uri-dot-segment/0deb0d64-c8b8-4858-a68c-1cec3056c3e0/2/delta.xml" hash="332d17141b8feaf9db89840ffefcbe28c60a1e8fb6880fa8825f40e6dab2fc0e"/>
</notification>
